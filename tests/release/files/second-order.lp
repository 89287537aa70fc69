\ form: bonferroni, layout: full, guarantee: safe
Minimize
 objective: - 3.0 x(0) - 2.0 x(1) - 2.5 x(2)
   - 1.5 x(3) + 0.0 lambda(0) + 0.0 lambda(1)
   + 0.0 alpha(0) + 0.0 alpha(1) + 0.0 q(0,0)
   + 0.0 q(0,1) + 0.0 q(1,0) + 0.0 q(1,1)
   + 0.0 q(2,0) + 0.0 q(2,1) + 0.0 q(3,0)
   + 0.0 q(3,1) + 0.0 q(4,0) + 0.0 q(4,1)
   + 0.0 q(5,0) + 0.0 q(5,1) + 0.0 q(6,0)
   + 0.0 q(6,1) + 0.0 q(7,0) + 0.0 q(7,1)
   + 0.0 g(0) + 0.0 g(1) + 0.0 g(2)
   + 0.0 g(3) + 0.0 g(4) + 0.0 g(5)
   + 0.0 offset(0) + 0.0 offset(1) + 0.0 slack(54)
   + 0.0 slack(55) + 0.0 slack(56) + 0.0 slack(57)
   + 0.0 slack(58) + 0.0 slack(59) + 0.0 slack(60)
   + 0.0 slack(61) -2.0 Constant
Subject To
 g_definition(0): - 0.97 x(0) - 0.65 x(1) - 0.06 x(2)
   - 0.21 x(3) - 1.0 g(0) = -0.45999999999999996
 g_definition(1): - 0.09 x(0) - 0.71 x(1) - 0.05 x(2)
   - 0.13 x(3) - 1.0 g(1) = 0.04999999999999999
 g_definition(2): - 0.95 x(0) - 0.49 x(1) - 0.77 x(2)
   - 0.78 x(3) - 1.0 g(2) = -0.18000000000000005
 g_definition(3): - 0.52 x(0) - 0.2 x(2) - 0.14 x(3)
   - 1.0 g(3) = -0.14
 g_definition(4): - 0.82 x(0) - 0.22 x(1) - 0.36 x(2)
   - 0.23 x(3) - 1.0 g(4) = 0.16999999999999998
 g_definition(5): - 0.84 x(0) - 0.17 x(1) - 0.24 x(2)
   - 0.04 x(3) - 1.0 g(5) = -0.26
 offset_definition(0): - 0.92 x(0) - 0.81 x(1) - 0.43 x(2)
   - 0.79 x(3) - 1.0 offset(0) = -8.0
 offset_definition(1): - 0.88 x(0) - 0.7 x(1) - 0.25 x(2)
   - 0.54 x(3) - 1.0 offset(1) = -7.0
 x_lower(0): - 1.0 x(0) <= 0.0
 x_lower(1): - 1.0 x(1) <= 0.0
 x_lower(2): - 1.0 x(2) <= 0.0
 x_lower(3): - 1.0 x(3) <= 0.0
 x_upper(0): + 1.0 x(0) <= 3.0
 x_upper(1): + 1.0 x(1) <= 3.0
 x_upper(2): + 1.0 x(2) <= 3.0
 x_upper(3): + 1.0 x(3) <= 3.0
 lambda_nonnegative(0): - 1.0 lambda(0) <= 0.0
 lambda_nonnegative(1): - 1.0 lambda(1) <= 0.0
 alpha_nonnegative(0): - 1.0 alpha(0) <= 0.0
 alpha_nonnegative(1): - 1.0 alpha(1) <= 0.0
 q_nonnegative(0,0): - 1.0 q(0,0) <= 0.0
 q_nonnegative(0,1): - 1.0 q(0,1) <= 0.0
 q_nonnegative(1,0): - 1.0 q(1,0) <= 0.0
 q_nonnegative(1,1): - 1.0 q(1,1) <= 0.0
 q_nonnegative(2,0): - 1.0 q(2,0) <= 0.0
 q_nonnegative(2,1): - 1.0 q(2,1) <= 0.0
 q_nonnegative(3,0): - 1.0 q(3,0) <= 0.0
 q_nonnegative(3,1): - 1.0 q(3,1) <= 0.0
 q_nonnegative(4,0): - 1.0 q(4,0) <= 0.0
 q_nonnegative(4,1): - 1.0 q(4,1) <= 0.0
 q_nonnegative(5,0): - 1.0 q(5,0) <= 0.0
 q_nonnegative(5,1): - 1.0 q(5,1) <= 0.0
 q_nonnegative(6,0): - 1.0 q(6,0) <= 0.0
 q_nonnegative(6,1): - 1.0 q(6,1) <= 0.0
 q_nonnegative(7,0): - 1.0 q(7,0) <= 0.0
 q_nonnegative(7,1): - 1.0 q(7,1) <= 0.0
 budget(0): + 0.02 lambda(0) - 0.15 alpha(0) + 0.125 q(0,0)
   + 0.125 q(1,0) + 0.125 q(2,0) + 0.125 q(3,0)
   + 0.125 q(4,0) + 0.125 q(5,0) + 0.125 q(6,0)
   + 0.125 q(7,0) <= 0.0
 budget(1): + 0.02 lambda(1) - 0.15 alpha(1) + 0.125 q(0,1)
   + 0.125 q(1,1) + 0.125 q(2,1) + 0.125 q(3,1)
   + 0.125 q(4,1) + 0.125 q(5,1) + 0.125 q(6,1)
   + 0.125 q(7,1) <= 0.0
 tail(0,0): + 1.0 alpha(0) - 1.0 q(0,0) - 1.37 g(0)
   - 1.47 g(1) - 1.3 g(2) - 1.0 offset(0) <= 0.0
 tail(0,1): + 1.0 alpha(1) - 1.0 q(0,1) - 1.37 g(3)
   - 1.47 g(4) - 1.3 g(5) - 1.0 offset(1) <= 0.0
 tail(1,0): + 1.0 alpha(0) - 1.0 q(1,0) - 1.87 g(0)
   - 1.16 g(1) - 1.19 g(2) - 1.0 offset(0) <= 0.0
 tail(1,1): + 1.0 alpha(1) - 1.0 q(1,1) - 1.87 g(3)
   - 1.16 g(4) - 1.19 g(5) - 1.0 offset(1) <= 0.0
 tail(2,0): + 1.0 alpha(0) - 1.0 q(2,0) - 1.96 g(0)
   - 1.45 g(1) - 1.6800000000000002 g(2) - 1.0 offset(0) <= 0.0
 tail(2,1): + 1.0 alpha(1) - 1.0 q(2,1) - 1.96 g(3)
   - 1.45 g(4) - 1.6800000000000002 g(5) - 1.0 offset(1) <= 0.0
 tail(3,0): + 1.0 alpha(0) - 1.0 q(3,0) - 1.6400000000000001 g(0)
   - 1.33 g(1) - 1.76 g(2) - 1.0 offset(0) <= 0.0
 tail(3,1): + 1.0 alpha(1) - 1.0 q(3,1) - 1.6400000000000001 g(3)
   - 1.33 g(4) - 1.76 g(5) - 1.0 offset(1) <= 0.0
 tail(4,0): + 1.0 alpha(0) - 1.0 q(4,0) - 1.92 g(0)
   - 1.81 g(1) - 1.43 g(2) - 1.0 offset(0) <= 0.0
 tail(4,1): + 1.0 alpha(1) - 1.0 q(4,1) - 1.92 g(3)
   - 1.81 g(4) - 1.43 g(5) - 1.0 offset(1) <= 0.0
 tail(5,0): + 1.0 alpha(0) - 1.0 q(5,0) - 1.79 g(0)
   - 1.88 g(1) - 1.7 g(2) - 1.0 offset(0) <= 0.0
 tail(5,1): + 1.0 alpha(1) - 1.0 q(5,1) - 1.79 g(3)
   - 1.88 g(4) - 1.7 g(5) - 1.0 offset(1) <= 0.0
 tail(6,0): + 1.0 alpha(0) - 1.0 q(6,0) - 1.25 g(0)
   - 1.54 g(1) - 1.56 g(2) - 1.0 offset(0) <= 0.0
 tail(6,1): + 1.0 alpha(1) - 1.0 q(6,1) - 1.25 g(3)
   - 1.54 g(4) - 1.56 g(5) - 1.0 offset(1) <= 0.0
 tail(7,0): + 1.0 alpha(0) - 1.0 q(7,0) - 1.31 g(0)
   - 1.8 g(1) - 1.01 g(2) - 1.0 offset(0) <= 0.0
 tail(7,1): + 1.0 alpha(1) - 1.0 q(7,1) - 1.31 g(3)
   - 1.8 g(4) - 1.01 g(5) - 1.0 offset(1) <= 0.0
 dual_norm(0,0): - 1.0 lambda(0) + 1.0 slack(54) = 0.0
 dual_norm(0,1): - 1.0 g(0) + 1.0 slack(55) = 0.0
 dual_norm(0,2): - 1.0 g(1) + 1.0 slack(56) = 0.0
 dual_norm(0,3): - 1.0 g(2) + 1.0 slack(57) = 0.0
 dual_norm(1,0): - 1.0 lambda(1) + 1.0 slack(58) = 0.0
 dual_norm(1,1): - 1.0 g(3) + 1.0 slack(59) = 0.0
 dual_norm(1,2): - 1.0 g(4) + 1.0 slack(60) = 0.0
 dual_norm(1,3): - 1.0 g(5) + 1.0 slack(61) = 0.0
 cone(0): [ - 1.0 slack(54)^2 + 1.0 slack(55)^2 + 1.0 slack(56)^2
   + 1.0 slack(57)^2 ] <= 0
 cone(1): [ - 1.0 slack(58)^2 + 1.0 slack(59)^2 + 1.0 slack(60)^2
   + 1.0 slack(61)^2 ] <= 0
Bounds
 x(0) free
 x(1) free
 x(2) free
 x(3) free
 lambda(0) free
 lambda(1) free
 alpha(0) free
 alpha(1) free
 q(0,0) free
 q(0,1) free
 q(1,0) free
 q(1,1) free
 q(2,0) free
 q(2,1) free
 q(3,0) free
 q(3,1) free
 q(4,0) free
 q(4,1) free
 q(5,0) free
 q(5,1) free
 q(6,0) free
 q(6,1) free
 q(7,0) free
 q(7,1) free
 g(0) free
 g(1) free
 g(2) free
 g(3) free
 g(4) free
 g(5) free
 offset(0) free
 offset(1) free
 slack(55) free
 slack(56) free
 slack(57) free
 slack(59) free
 slack(60) free
 slack(61) free
 Constant = 1
End
