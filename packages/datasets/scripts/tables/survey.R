data(api, package = "survey")
schools <- c("dnum", "snum", "stype", "api00", "api99", "meals", "ell", "enroll", "api.stu", "awards", "pw")

list(apiclus2 = apiclus2[c(schools, "fpc1", "fpc2")], apistrat = apistrat[c(schools, "fpc")])
