// Written by scripts/export-r-tables.R; do not edit.

export default `{"name":"uspop","columns":[{"name":"year","type":"integer","values":[1790,1800,1810,1820,1830,1840,1850,1860,1870,1880,1890,1900,1910,1920,1930,1940,1950,1960,1970]},{"name":"population","type":"float64","values":[3.93,5.31,7.24,9.64,12.9,17.1,23.2,31.4,39.8,50.2,62.9,76,92,105.7,122.8,131.7,151.3,179.3,203.2]}]}` as string;
