# sunspot.month is left out, since its source allows no commercial use. So are iris3, stack.x, stack.loss, freeny.x and
# freeny.y, which are other tables in another shape.
named_values <- function(x, key, name) setNames(data.frame(names(x), unname(x)), c(key, name))
numbered <- function(x, name) setNames(data.frame(seq_along(x), as.numeric(x)), c("time", name))

c(
  mget(c(
    "airquality", "anscombe", "attenu", "attitude", "beaver1", "beaver2", "BOD", "cars", "ChickWeight", "chickwts",
    "CO2", "DNase", "esoph", "faithful", "Formaldehyde", "HairEyeColor", "Indometh", "infert", "InsectSprays", "iris",
    "Loblolly", "longley", "morley", "npk", "occupationalStatus", "Orange", "OrchardSprays", "PlantGrowth", "pressure",
    "Puromycin", "quakes", "randu", "rock", "sleep", "stackloss", "Theoph", "Titanic", "ToothGrowth", "trees",
    "UCBAdmissions", "warpbreaks", "women"
  ), inherits = TRUE),
  list(
    LifeCycleSavings = named_rows(LifeCycleSavings, "country"),
    mtcars = named_rows(mtcars, "model"),
    state.x77 = named_rows(state.x77, "state"),
    swiss = named_rows(swiss, "province"),
    USArrests = named_rows(USArrests, "state"),
    USJudgeRatings = named_rows(USJudgeRatings, "judge"),
    USPersonalExpenditure = named_rows(USPersonalExpenditure, "category"),
    VADeaths = named_rows(VADeaths, "age"),
    WorldPhones = transform(named_rows(WorldPhones, "year"), year = as.integer(year)),

    ability.cov = named_rows(ability.cov$cov, "variable"),
    Harman23.cor = named_rows(Harman23.cor$cov, "variable"),
    Harman74.cor = named_rows(Harman74.cor$cov, "variable"),
    euro.cross = named_rows(euro.cross, "currency"),
    eurodist = named_rows(as.matrix(eurodist), "city"),
    UScitiesD = named_rows(as.matrix(UScitiesD), "city"),

    euro = named_values(euro, "currency", "rate"),
    islands = named_values(islands, "landmass", "area"),
    precip = named_values(precip, "city", "precipitation"),
    rivers = data.frame(length = rivers),
    state = data.frame(
      name = state.name, abb = state.abb, region = state.region, division = state.division, area = state.area,
      longitude = state.center$x, latitude = state.center$y
    ),
    crimtab = data.frame(
      finger = as.numeric(rownames(crimtab))[row(crimtab)], height = as.numeric(colnames(crimtab))[col(crimtab)],
      Freq = c(crimtab)
    ),
    volcano = data.frame(x = 10 * c(row(volcano)), y = 10 * c(col(volcano)), height = c(volcano)),

    airmiles = series(airmiles, "miles"),
    AirPassengers = series(AirPassengers, "passengers"),
    austres = series(austres, "residents"),
    BJsales = numbered(BJsales, "sales"),
    BJsales.lead = numbered(BJsales.lead, "lead"),
    co2 = series(co2, "co2"),
    discoveries = series(discoveries, "discoveries"),
    EuStockMarkets = cbind(time = seq_len(nrow(EuStockMarkets)), as.data.frame(EuStockMarkets)),
    fdeaths = series(fdeaths, "deaths"),
    freeny = cbind(series(freeny.y, "y"), freeny[-1]),
    JohnsonJohnson = series(JohnsonJohnson, "earnings"),
    LakeHuron = series(LakeHuron, "level"),
    ldeaths = series(ldeaths, "deaths"),
    lh = data.frame(time = 10 * (seq_along(lh) - 1), hormone = as.numeric(lh)),
    lynx = series(lynx, "trappings"),
    mdeaths = series(mdeaths, "deaths"),
    nhtemp = series(nhtemp, "temperature"),
    Nile = series(Nile, "flow"),
    nottem = series(nottem, "temperature"),
    presidents = series(presidents, "approval"),
    Seatbelts = series(Seatbelts),
    sunspot.year = series(sunspot.year, "sunspots"),
    sunspots = series(sunspots, "sunspots"),
    treering = series(treering, "width"),
    UKDriverDeaths = series(UKDriverDeaths, "casualties"),
    UKgas = series(UKgas, "gas"),
    USAccDeaths = series(USAccDeaths, "deaths"),
    uspop = series(uspop, "population"),
    WWWusage = numbered(WWWusage, "users")
  )
)
