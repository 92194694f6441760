list(cbpp = lme4::cbpp, sleepstudy = lme4::sleepstudy)
