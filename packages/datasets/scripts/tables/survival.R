list(heart = survival::heart, lung = survival::lung, pbc = survival::pbc, veteran = survival::veteran)
