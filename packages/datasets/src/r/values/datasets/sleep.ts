// Written by scripts/export-r-tables.R; do not edit.

export default `{"name":"sleep","columns":[{"name":"extra","type":"float64","values":[0.7,-1.6,-0.2,-1.2,-0.1,3.4,3.7,0.8,0,2,1.9,0.8,1.1,0.1,-0.1,4.4,5.5,1.6,4.6,3.4]},{"name":"group","type":"categorical","values":["1","1","1","1","1","1","1","1","1","1","2","2","2","2","2","2","2","2","2","2"],"levels":["1","2"],"ordered":false},{"name":"ID","type":"categorical","values":["1","2","3","4","5","6","7","8","9","10","1","2","3","4","5","6","7","8","9","10"],"levels":["1","2","3","4","5","6","7","8","9","10"],"ordered":false}]}` as string;
