// Written by scripts/export-r-tables.R; do not edit.

export default `{"name":"Formaldehyde","columns":[{"name":"carb","type":"float64","values":[0.1,0.3,0.5,0.6,0.7,0.9]},{"name":"optden","type":"float64","values":[0.086,0.269,0.446,0.538,0.626,0.782]}]}` as string;
