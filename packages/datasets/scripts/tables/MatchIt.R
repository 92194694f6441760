list(lalonde = MatchIt::lalonde)
