// Written by scripts/export-r-tables.R; do not edit.

export default `{"name":"women","columns":[{"name":"height","type":"integer","values":[58,59,60,61,62,63,64,65,66,67,68,69,70,71,72]},{"name":"weight","type":"integer","values":[115,117,120,123,126,129,132,135,139,142,146,150,154,159,164]}]}` as string;
