// Written by scripts/export-r-tables.R; do not edit.

export default `{"name":"euro","columns":[{"name":"currency","type":"string","values":["ATS","BEF","DEM","ESP","FIM","FRF","IEP","ITL","LUF","NLG","PTE"]},{"name":"rate","type":"float64","values":[13.7603,40.3399,1.95583,166.386,5.94573,6.55957,0.787564,1936.27,40.3399,2.20371,200.482]}]}` as string;
