// Written by scripts/describe-vega-tables.ts; do not edit.

import type { Flatten as Row } from "@ogive/data-frame/internal";

/** The row type of each of Vega's tables. */
// prettier-ignore
export interface VegaTables {
  "vega/airports": Row<Record<"iata" | "name" | "country", string> & Record<"city" | "state", string | null> & Record<"latitude" | "longitude", number>>;
  "vega/anscombe": Row<Record<"Series", string> & Record<"X" | "Y", number>>;
  "vega/barley": Row<Record<"yield" | "year", number> & Record<"variety" | "site", string>>;
  "vega/bird-migration": Row<Record<"species", string> & Record<"day" | "lon" | "lat", number> & Record<"date", Date>>;
  "vega/birdstrikes": Row<Record<"Airport Name" | "Aircraft Make Model" | "Effect Amount of damage" | "Aircraft Airline Operator" | "Origin State" | "Phase of flight" | "Wildlife Size" | "Wildlife Species" | "Time of day", string> & Record<"Flight Date", Date> & Record<"Cost Other" | "Cost Repair" | "Cost Total $", number> & Record<"Speed IAS in knots", number | null>>;
  "vega/budget": Row<Record<"Source Category Code" | "Source subcategory" | "Agency code" | "Bureau code" | "Account code" | "Treasury Agency code" | "1962" | "1963" | "1964" | "1965" | "1966" | "1967" | "1968" | "1969" | "1970" | "1971" | "1972" | "1973" | "1974" | "1975" | "1976" | "TQ" | "1977" | "1978" | "1979" | "1980" | "1981" | "1982" | "1983" | "1984" | "1985" | "1986" | "1987" | "1988" | "1989" | "1990" | "1991" | "1992" | "1993" | "1994" | "1995" | "1996" | "1997" | "1998" | "1999" | "2000" | "2001" | "2002" | "2003" | "2004" | "2005" | "2006" | "2007" | "2008" | "2009" | "2010" | "2011" | "2012" | "2013" | "2014" | "2015" | "2016" | "2017" | "2018" | "2019" | "2020", number> & Record<"Source category name" | "Source subcategory name" | "Agency name" | "Bureau name" | "Account name" | "On- or off-budget", string>>;
  "vega/budgets": Row<Record<"budgetYear" | "forecastYear" | "value", number>>;
  "vega/burtin": Row<Record<"Bacteria" | "Gram_Staining" | "Genus", string> & Record<"Penicillin" | "Streptomycin" | "Neomycin", number>>;
  "vega/cars": Row<Record<"Name" | "Origin", string> & Record<"Miles_per_Gallon" | "Horsepower", number | null> & Record<"Cylinders" | "Displacement" | "Weight_in_lbs" | "Acceleration", number> & Record<"Year", Date>>;
  "vega/co2-concentration": Row<Record<"Date", Date> & Record<"CO2" | "adjusted CO2", number>>;
  "vega/countries": Row<Record<"_comment", string | null> & Record<"year" | "fertility" | "life_expect", number> & Record<"n_fertility" | "n_life_expect" | "p_fertility" | "p_life_expect", number | null> & Record<"country", string>>;
  "vega/crimea": Row<Record<"date", Date> & Record<"wounds" | "other" | "disease" | "army_size", number>>;
  "vega/disasters": Row<Record<"Entity", string> & Record<"Year" | "Deaths", number>>;
  "vega/driving": Row<Record<"side", string> & Record<"year" | "miles" | "gas", number>>;
  "vega/flare": Row<Record<"id", number> & Record<"name", string> & Record<"parent" | "size", number | null>>;
  "vega/flare-dependencies": Row<Record<"source" | "target", number>>;
  "vega/flights-2k": Row<Record<"date", Date> & Record<"delay" | "distance", number> & Record<"origin" | "destination", string>>;
  "vega/flights-5k": Row<Record<"date", Date> & Record<"delay" | "distance", number> & Record<"origin" | "destination", string>>;
  "vega/flights-10k": Row<Record<"date", Date> & Record<"delay" | "distance", number> & Record<"origin" | "destination", string>>;
  "vega/flights-20k": Row<Record<"date", Date> & Record<"delay" | "distance", number> & Record<"origin" | "destination", string>>;
  "vega/flights-200k": Row<Record<"delay" | "distance" | "time", number>>;
  "vega/flights-3m": Row<Record<"date", Date> & Record<"delay" | "distance", number> & Record<"origin" | "destination", string>>;
  "vega/flights-airport": Row<Record<"origin" | "destination", string> & Record<"count", number>>;
  "vega/football": Row<Record<"date", Date> & Record<"division" | "home_team" | "away_team", string> & Record<"home_score" | "away_score", number | null>>;
  "vega/gallery-examples": Row<Record<"gallery_name" | "example_name" | "example_url" | "spec_url", string> & Record<"categories" | "datasets", unknown> & Record<"description", string | null>>;
  "vega/gapminder": Row<Record<"year" | "cluster" | "pop" | "life_expect" | "fertility", number> & Record<"country", string>>;
  "vega/gapminder-health-income": Row<Record<"country" | "region", string> & Record<"income" | "health" | "population", number>>;
  "vega/github": Row<Record<"time", Date> & Record<"count", number>>;
  "vega/global-temp": Row<Record<"year" | "temp", number>>;
  "vega/income": Row<Record<"name" | "region" | "group", string> & Record<"id" | "pct" | "total", number>>;
  "vega/iowa-electricity": Row<Record<"year", Date> & Record<"source", string> & Record<"net_generation", number>>;
  "vega/jobs": Row<Record<"job" | "sex", string> & Record<"year" | "count" | "perc", number>>;
  "vega/la-riots": Row<Record<"first_name" | "last_name" | "gender" | "race" | "address" | "neighborhood" | "type", string> & Record<"age", number | null> & Record<"death_date", Date> & Record<"longitude" | "latitude", number>>;
  "vega/londonCentroids": Row<Record<"name", string> & Record<"cx" | "cy", number>>;
  "vega/lookup_groups": Row<Record<"group", number> & Record<"person", string>>;
  "vega/lookup_people": Row<Record<"name", string> & Record<"age" | "height", number>>;
  "vega/monarchs": Row<Record<"name", string> & Record<"start" | "end" | "index", number> & Record<"commonwealth", boolean | null>>;
  "vega/movies": Row<Record<"Title" | "MPAA Rating" | "Distributor" | "Source" | "Major Genre" | "Creative Type" | "Director", string | null> & Record<"US Gross" | "Worldwide Gross" | "US DVD Sales" | "Production Budget" | "Running Time min" | "Rotten Tomatoes Rating" | "IMDB Rating" | "IMDB Votes", number | null> & Record<"Release Date", Date>>;
  "vega/normal-2d": Row<Record<"u" | "v", number>>;
  "vega/obesity": Row<Record<"id" | "rate", number> & Record<"state", string>>;
  "vega/ohlc": Row<Record<"date", Date> & Record<"open" | "high" | "low" | "close" | "ret", number> & Record<"signal", string>>;
  "vega/penguins": Row<Record<"Species" | "Island", string> & Record<"Beak Length (mm)" | "Beak Depth (mm)" | "Flipper Length (mm)" | "Body Mass (g)", number | null> & Record<"Sex", string | null>>;
  "vega/platformer-terrain": Row<Record<"x" | "y" | "lumosity" | "saturation", number> & Record<"name" | "id" | "color" | "key", string>>;
  "vega/political-contributions": Row<Record<"Candidate_Identification" | "Candidate_Name" | "Incumbent_Challenger_Status" | "Party_Affiliation" | "Candidate_State", string> & Record<"Party_Code" | "Total_Receipts" | "Transfers_from_Authorized_Committees" | "Total_Disbursements" | "Transfers_to_Authorized_Committees" | "Beginning_Cash" | "Ending_Cash" | "Contributions_from_Candidate" | "Loans_from_Candidate" | "Other_Loans" | "Candidate_Loan_Repayments" | "Other_Loan_Repayments" | "Debts_Owed_By" | "Total_Individual_Contributions" | "Candidate_District" | "Contributions_from_Other_Political_Committees" | "Contributions_from_Party_Committees" | "Refunds_to_Individuals" | "Refunds_to_Committees", number> & Record<"Coverage_End_Date", Date>>;
  "vega/population": Row<Record<"year" | "age" | "sex" | "people", number>>;
  "vega/population_engineers_hurricanes": Row<Record<"state", string> & Record<"id" | "population" | "engineers" | "hurricanes", number>>;
  "vega/seattle-weather": Row<Record<"date", Date> & Record<"precipitation" | "temp_max" | "temp_min" | "wind", number> & Record<"weather", string>>;
  "vega/seattle-weather-hourly-normals": Row<Record<"date", Date> & Record<"pressure" | "temperature" | "wind", number>>;
  "vega/sp500": Row<Record<"date", Date> & Record<"price", number>>;
  "vega/sp500-2000": Row<Record<"date", Date> & Record<"open" | "high" | "low" | "close" | "adjclose" | "volume", number>>;
  "vega/species": Row<Record<"item_id" | "common_name" | "scientific_name" | "gap_species_code", string> & Record<"county_id" | "habitat_yearround_pct", number>>;
  "vega/stocks": Row<Record<"symbol", string> & Record<"date", Date> & Record<"price", number>>;
  "vega/udistrict": Row<Record<"key", string> & Record<"lat", number>>;
  "vega/unemployment": Row<Record<"id" | "rate", number>>;
  "vega/unemployment-across-industries": Row<Record<"series", string> & Record<"year" | "month" | "count" | "rate", number> & Record<"date", Date>>;
  "vega/uniform-2d": Row<Record<"u" | "v", number>>;
  "vega/us-employment": Row<Record<"month", Date> & Record<"nonfarm" | "private" | "goods_producing" | "service_providing" | "private_service_providing" | "mining_and_logging" | "construction" | "manufacturing" | "durable_goods" | "nondurable_goods" | "trade_transportation_utilties" | "wholesale_trade" | "retail_trade" | "transportation_and_warehousing" | "utilities" | "information" | "financial_activities" | "professional_and_business_services" | "education_and_health_services" | "leisure_and_hospitality" | "other_services" | "government" | "nonfarm_change", number>>;
  "vega/us-state-capitals": Row<Record<"lon" | "lat", number> & Record<"state" | "city", string>>;
  "vega/weather": Row<Record<"location" | "weather", string> & Record<"date", Date> & Record<"precipitation" | "temp_max" | "temp_min" | "wind", number>>;
  "vega/weekly-weather": Row<Record<"day", string> & Record<"record" | "normal" | "actual" | "forecast", unknown> & Record<"id", number>>;
  "vega/wheat": Row<Record<"year" | "wheat", number> & Record<"wages", number | null>>;
  "vega/windvectors": Row<Record<"longitude" | "latitude" | "dir" | "dirCat" | "speed", number>>;
  "vega/zipcodes": Row<Record<"zip_code" | "city" | "state" | "county", string> & Record<"latitude" | "longitude", number>>;
}

export const VEGA_FACTS: Record<keyof VegaTables, [rows: number, columns: number, terms: string]> = {
  "vega/airports": [3376, 7, "Open data"],
  "vega/anscombe": [44, 3, "Not stated"],
  "vega/barley": [120, 4, "Not stated"],
  "vega/bird-migration": [3229, 5, "CC0-1.0"],
  "vega/birdstrikes": [10000, 14, "Public domain"],
  "vega/budget": [237, 72, "Public domain"],
  "vega/budgets": [230, 3, "Public domain"],
  "vega/burtin": [16, 6, "BSD-3-Clause"],
  "vega/cars": [406, 9, "Not stated"],
  "vega/co2-concentration": [741, 3, "CC-BY-4.0"],
  "vega/countries": [620, 9, "CC-BY-4.0"],
  "vega/crimea": [24, 5, "Not stated"],
  "vega/disasters": [803, 3, "Not stated; CC-BY-4.0"],
  "vega/driving": [55, 4, "Not stated"],
  "vega/flare": [252, 4, "Not stated"],
  "vega/flare-dependencies": [764, 2, "Not stated"],
  "vega/flights-2k": [2000, 5, "Open data"],
  "vega/flights-5k": [5000, 5, "Open data"],
  "vega/flights-10k": [10000, 5, "Open data"],
  "vega/flights-20k": [20000, 5, "Open data"],
  "vega/flights-200k": [200000, 3, "Open data"],
  "vega/flights-3m": [3000000, 5, "Open data"],
  "vega/flights-airport": [5366, 3, "Public domain"],
  "vega/football": [6508, 6, "Public domain"],
  "vega/gallery-examples": [471, 7, "BSD-3-Clause"],
  "vega/gapminder": [682, 6, "CC-BY-4.0"],
  "vega/gapminder-health-income": [187, 5, "CC-BY-4.0"],
  "vega/github": [955, 2, "BSD-3-Clause"],
  "vega/global-temp": [144, 2, "Public domain"],
  "vega/income": [520, 6, "Open data"],
  "vega/iowa-electricity": [51, 3, "Public domain"],
  "vega/jobs": [7650, 5, "Not stated"],
  "vega/la-riots": [63, 11, "Not stated"],
  "vega/londonCentroids": [33, 3, "OGL-UK-3.0"],
  "vega/lookup_groups": [9, 2, "BSD-3-Clause"],
  "vega/lookup_people": [9, 3, "BSD-3-Clause"],
  "vega/monarchs": [12, 5, "OGL-UK-3.0"],
  "vega/movies": [3201, 16, "Not stated"],
  "vega/normal-2d": [500, 2, "BSD-3-Clause"],
  "vega/obesity": [50, 3, "Public domain"],
  "vega/ohlc": [44, 7, "Not stated"],
  "vega/penguins": [344, 7, "CC0-1.0"],
  "vega/platformer-terrain": [7514, 8, "Not stated"],
  "vega/political-contributions": [58, 25, "CC0-1.0"],
  "vega/population": [570, 4, "Not stated"],
  "vega/population_engineers_hurricanes": [52, 5, "Public domain"],
  "vega/seattle-weather": [1461, 6, "Public domain"],
  "vega/seattle-weather-hourly-normals": [8759, 4, "Public domain"],
  "vega/sp500": [123, 2, "Not stated"],
  "vega/sp500-2000": [5105, 7, "Not stated"],
  "vega/species": [12360, 6, "Public domain"],
  "vega/stocks": [560, 3, "Not stated"],
  "vega/udistrict": [182, 2, "Not stated"],
  "vega/unemployment": [3218, 2, "Public domain"],
  "vega/unemployment-across-industries": [1708, 6, "Public domain"],
  "vega/uniform-2d": [500, 2, "BSD-3-Clause"],
  "vega/us-employment": [120, 24, "Public domain"],
  "vega/us-state-capitals": [50, 4, "Public domain"],
  "vega/weather": [2922, 7, "Public domain"],
  "vega/weekly-weather": [10, 6, "Not stated"],
  "vega/wheat": [52, 3, "Public domain"],
  "vega/windvectors": [4800, 5, "Not stated"],
  "vega/zipcodes": [42049, 6, "CC-BY-4.0"],
};
