// Written by scripts/export-r-tables.R; do not edit.

export default `{"name":"BOD","columns":[{"name":"Time","type":"integer","values":[1,2,3,4,5,7]},{"name":"demand","type":"float64","values":[8.3,10.3,19,16,15.6,19.8]}]}` as string;
