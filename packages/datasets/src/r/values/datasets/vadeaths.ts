// Written by scripts/export-r-tables.R; do not edit.

export default `{"name":"VADeaths","columns":[{"name":"age","type":"string","values":["50-54","55-59","60-64","65-69","70-74"]},{"name":"Rural Male","type":"float64","values":[11.7,18.1,26.9,41,66]},{"name":"Rural Female","type":"float64","values":[8.7,11.7,20.3,30.9,54.3]},{"name":"Urban Male","type":"float64","values":[15.4,24.3,37,54.6,71.1]},{"name":"Urban Female","type":"float64","values":[8.4,13.6,19.3,35.1,50]}]}` as string;
