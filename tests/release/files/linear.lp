\ form: cvar, layout: full, guarantee: safe
Maximize
 objective: + 3.0 x(0) + 2.0 x(1) + 2.5 x(2)
   + 1.5 x(3) + 0.0 lambda + 0.0 alpha
   + 0.0 q(0) + 0.0 q(1) + 0.0 q(2)
   + 0.0 q(3) + 0.0 q(4) + 0.0 q(5)
   + 0.0 q(6) + 0.0 q(7) + 0.0 g(0)
   + 0.0 g(1) + 0.0 g(2) + 0.0 g(3)
   + 0.0 g(4) + 0.0 g(5) + 0.0 offset(0)
   + 0.0 offset(1) + 0.0 v(0,0,0) + 0.0 v(0,0,1)
   + 0.0 v(0,0,2) + 0.0 v(0,1,0) + 0.0 v(0,1,1)
   + 0.0 v(0,1,2) + 0.0 v(1,0,0) + 0.0 v(1,0,1)
   + 0.0 v(1,0,2) + 0.0 v(1,1,0) + 0.0 v(1,1,1)
   + 0.0 v(1,1,2) + 0.0 v(2,0,0) + 0.0 v(2,0,1)
   + 0.0 v(2,0,2) + 0.0 v(2,1,0) + 0.0 v(2,1,1)
   + 0.0 v(2,1,2) + 0.0 v(3,0,0) + 0.0 v(3,0,1)
   + 0.0 v(3,0,2) + 0.0 v(3,1,0) + 0.0 v(3,1,1)
   + 0.0 v(3,1,2) + 0.0 v(4,0,0) + 0.0 v(4,0,1)
   + 0.0 v(4,0,2) + 0.0 v(4,1,0) + 0.0 v(4,1,1)
   + 0.0 v(4,1,2) + 0.0 v(5,0,0) + 0.0 v(5,0,1)
   + 0.0 v(5,0,2) + 0.0 v(5,1,0) + 0.0 v(5,1,1)
   + 0.0 v(5,1,2) + 0.0 v(6,0,0) + 0.0 v(6,0,1)
   + 0.0 v(6,0,2) + 0.0 v(6,1,0) + 0.0 v(6,1,1)
   + 0.0 v(6,1,2) + 0.0 v(7,0,0) + 0.0 v(7,0,1)
   + 0.0 v(7,0,2) + 0.0 v(7,1,0) + 0.0 v(7,1,1)
   + 0.0 v(7,1,2) + 0.0 nu(0,0,0) + 0.0 nu(0,0,1)
   + 0.0 nu(0,0,2) + 0.0 nu(0,0,3) + 0.0 nu(0,0,4)
   + 0.0 nu(0,0,5) + 0.0 nu(0,1,0) + 0.0 nu(0,1,1)
   + 0.0 nu(0,1,2) + 0.0 nu(0,1,3) + 0.0 nu(0,1,4)
   + 0.0 nu(0,1,5) + 0.0 nu(1,0,0) + 0.0 nu(1,0,1)
   + 0.0 nu(1,0,2) + 0.0 nu(1,0,3) + 0.0 nu(1,0,4)
   + 0.0 nu(1,0,5) + 0.0 nu(1,1,0) + 0.0 nu(1,1,1)
   + 0.0 nu(1,1,2) + 0.0 nu(1,1,3) + 0.0 nu(1,1,4)
   + 0.0 nu(1,1,5) + 0.0 nu(2,0,0) + 0.0 nu(2,0,1)
   + 0.0 nu(2,0,2) + 0.0 nu(2,0,3) + 0.0 nu(2,0,4)
   + 0.0 nu(2,0,5) + 0.0 nu(2,1,0) + 0.0 nu(2,1,1)
   + 0.0 nu(2,1,2) + 0.0 nu(2,1,3) + 0.0 nu(2,1,4)
   + 0.0 nu(2,1,5) + 0.0 nu(3,0,0) + 0.0 nu(3,0,1)
   + 0.0 nu(3,0,2) + 0.0 nu(3,0,3) + 0.0 nu(3,0,4)
   + 0.0 nu(3,0,5) + 0.0 nu(3,1,0) + 0.0 nu(3,1,1)
   + 0.0 nu(3,1,2) + 0.0 nu(3,1,3) + 0.0 nu(3,1,4)
   + 0.0 nu(3,1,5) + 0.0 nu(4,0,0) + 0.0 nu(4,0,1)
   + 0.0 nu(4,0,2) + 0.0 nu(4,0,3) + 0.0 nu(4,0,4)
   + 0.0 nu(4,0,5) + 0.0 nu(4,1,0) + 0.0 nu(4,1,1)
   + 0.0 nu(4,1,2) + 0.0 nu(4,1,3) + 0.0 nu(4,1,4)
   + 0.0 nu(4,1,5) + 0.0 nu(5,0,0) + 0.0 nu(5,0,1)
   + 0.0 nu(5,0,2) + 0.0 nu(5,0,3) + 0.0 nu(5,0,4)
   + 0.0 nu(5,0,5) + 0.0 nu(5,1,0) + 0.0 nu(5,1,1)
   + 0.0 nu(5,1,2) + 0.0 nu(5,1,3) + 0.0 nu(5,1,4)
   + 0.0 nu(5,1,5) + 0.0 nu(6,0,0) + 0.0 nu(6,0,1)
   + 0.0 nu(6,0,2) + 0.0 nu(6,0,3) + 0.0 nu(6,0,4)
   + 0.0 nu(6,0,5) + 0.0 nu(6,1,0) + 0.0 nu(6,1,1)
   + 0.0 nu(6,1,2) + 0.0 nu(6,1,3) + 0.0 nu(6,1,4)
   + 0.0 nu(6,1,5) + 0.0 nu(7,0,0) + 0.0 nu(7,0,1)
   + 0.0 nu(7,0,2) + 0.0 nu(7,0,3) + 0.0 nu(7,0,4)
   + 0.0 nu(7,0,5) + 0.0 nu(7,1,0) + 0.0 nu(7,1,1)
   + 0.0 nu(7,1,2) + 0.0 nu(7,1,3) + 0.0 nu(7,1,4)
   + 0.0 nu(7,1,5) +7.5 Constant
Subject To
 eq(0): + 1.0 x(1) - 1.0 x(2) = 0.0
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
 stationarity(0,0,0): + 1.0 g(0) - 1.0 v(0,0,0) + 1.0 nu(0,0,0)
   - 1.0 nu(0,0,3) = 0.0
 stationarity(0,0,1): + 1.0 g(1) - 1.0 v(0,0,1) + 1.0 nu(0,0,1)
   - 1.0 nu(0,0,4) = 0.0
 stationarity(0,0,2): + 1.0 g(2) - 1.0 v(0,0,2) + 1.0 nu(0,0,2)
   - 1.0 nu(0,0,5) = 0.0
 stationarity(0,1,0): + 1.0 g(3) - 1.0 v(0,1,0) + 1.0 nu(0,1,0)
   - 1.0 nu(0,1,3) = 0.0
 stationarity(0,1,1): + 1.0 g(4) - 1.0 v(0,1,1) + 1.0 nu(0,1,1)
   - 1.0 nu(0,1,4) = 0.0
 stationarity(0,1,2): + 1.0 g(5) - 1.0 v(0,1,2) + 1.0 nu(0,1,2)
   - 1.0 nu(0,1,5) = 0.0
 stationarity(1,0,0): + 1.0 g(0) - 1.0 v(1,0,0) + 1.0 nu(1,0,0)
   - 1.0 nu(1,0,3) = 0.0
 stationarity(1,0,1): + 1.0 g(1) - 1.0 v(1,0,1) + 1.0 nu(1,0,1)
   - 1.0 nu(1,0,4) = 0.0
 stationarity(1,0,2): + 1.0 g(2) - 1.0 v(1,0,2) + 1.0 nu(1,0,2)
   - 1.0 nu(1,0,5) = 0.0
 stationarity(1,1,0): + 1.0 g(3) - 1.0 v(1,1,0) + 1.0 nu(1,1,0)
   - 1.0 nu(1,1,3) = 0.0
 stationarity(1,1,1): + 1.0 g(4) - 1.0 v(1,1,1) + 1.0 nu(1,1,1)
   - 1.0 nu(1,1,4) = 0.0
 stationarity(1,1,2): + 1.0 g(5) - 1.0 v(1,1,2) + 1.0 nu(1,1,2)
   - 1.0 nu(1,1,5) = 0.0
 stationarity(2,0,0): + 1.0 g(0) - 1.0 v(2,0,0) + 1.0 nu(2,0,0)
   - 1.0 nu(2,0,3) = 0.0
 stationarity(2,0,1): + 1.0 g(1) - 1.0 v(2,0,1) + 1.0 nu(2,0,1)
   - 1.0 nu(2,0,4) = 0.0
 stationarity(2,0,2): + 1.0 g(2) - 1.0 v(2,0,2) + 1.0 nu(2,0,2)
   - 1.0 nu(2,0,5) = 0.0
 stationarity(2,1,0): + 1.0 g(3) - 1.0 v(2,1,0) + 1.0 nu(2,1,0)
   - 1.0 nu(2,1,3) = 0.0
 stationarity(2,1,1): + 1.0 g(4) - 1.0 v(2,1,1) + 1.0 nu(2,1,1)
   - 1.0 nu(2,1,4) = 0.0
 stationarity(2,1,2): + 1.0 g(5) - 1.0 v(2,1,2) + 1.0 nu(2,1,2)
   - 1.0 nu(2,1,5) = 0.0
 stationarity(3,0,0): + 1.0 g(0) - 1.0 v(3,0,0) + 1.0 nu(3,0,0)
   - 1.0 nu(3,0,3) = 0.0
 stationarity(3,0,1): + 1.0 g(1) - 1.0 v(3,0,1) + 1.0 nu(3,0,1)
   - 1.0 nu(3,0,4) = 0.0
 stationarity(3,0,2): + 1.0 g(2) - 1.0 v(3,0,2) + 1.0 nu(3,0,2)
   - 1.0 nu(3,0,5) = 0.0
 stationarity(3,1,0): + 1.0 g(3) - 1.0 v(3,1,0) + 1.0 nu(3,1,0)
   - 1.0 nu(3,1,3) = 0.0
 stationarity(3,1,1): + 1.0 g(4) - 1.0 v(3,1,1) + 1.0 nu(3,1,1)
   - 1.0 nu(3,1,4) = 0.0
 stationarity(3,1,2): + 1.0 g(5) - 1.0 v(3,1,2) + 1.0 nu(3,1,2)
   - 1.0 nu(3,1,5) = 0.0
 stationarity(4,0,0): + 1.0 g(0) - 1.0 v(4,0,0) + 1.0 nu(4,0,0)
   - 1.0 nu(4,0,3) = 0.0
 stationarity(4,0,1): + 1.0 g(1) - 1.0 v(4,0,1) + 1.0 nu(4,0,1)
   - 1.0 nu(4,0,4) = 0.0
 stationarity(4,0,2): + 1.0 g(2) - 1.0 v(4,0,2) + 1.0 nu(4,0,2)
   - 1.0 nu(4,0,5) = 0.0
 stationarity(4,1,0): + 1.0 g(3) - 1.0 v(4,1,0) + 1.0 nu(4,1,0)
   - 1.0 nu(4,1,3) = 0.0
 stationarity(4,1,1): + 1.0 g(4) - 1.0 v(4,1,1) + 1.0 nu(4,1,1)
   - 1.0 nu(4,1,4) = 0.0
 stationarity(4,1,2): + 1.0 g(5) - 1.0 v(4,1,2) + 1.0 nu(4,1,2)
   - 1.0 nu(4,1,5) = 0.0
 stationarity(5,0,0): + 1.0 g(0) - 1.0 v(5,0,0) + 1.0 nu(5,0,0)
   - 1.0 nu(5,0,3) = 0.0
 stationarity(5,0,1): + 1.0 g(1) - 1.0 v(5,0,1) + 1.0 nu(5,0,1)
   - 1.0 nu(5,0,4) = 0.0
 stationarity(5,0,2): + 1.0 g(2) - 1.0 v(5,0,2) + 1.0 nu(5,0,2)
   - 1.0 nu(5,0,5) = 0.0
 stationarity(5,1,0): + 1.0 g(3) - 1.0 v(5,1,0) + 1.0 nu(5,1,0)
   - 1.0 nu(5,1,3) = 0.0
 stationarity(5,1,1): + 1.0 g(4) - 1.0 v(5,1,1) + 1.0 nu(5,1,1)
   - 1.0 nu(5,1,4) = 0.0
 stationarity(5,1,2): + 1.0 g(5) - 1.0 v(5,1,2) + 1.0 nu(5,1,2)
   - 1.0 nu(5,1,5) = 0.0
 stationarity(6,0,0): + 1.0 g(0) - 1.0 v(6,0,0) + 1.0 nu(6,0,0)
   - 1.0 nu(6,0,3) = 0.0
 stationarity(6,0,1): + 1.0 g(1) - 1.0 v(6,0,1) + 1.0 nu(6,0,1)
   - 1.0 nu(6,0,4) = 0.0
 stationarity(6,0,2): + 1.0 g(2) - 1.0 v(6,0,2) + 1.0 nu(6,0,2)
   - 1.0 nu(6,0,5) = 0.0
 stationarity(6,1,0): + 1.0 g(3) - 1.0 v(6,1,0) + 1.0 nu(6,1,0)
   - 1.0 nu(6,1,3) = 0.0
 stationarity(6,1,1): + 1.0 g(4) - 1.0 v(6,1,1) + 1.0 nu(6,1,1)
   - 1.0 nu(6,1,4) = 0.0
 stationarity(6,1,2): + 1.0 g(5) - 1.0 v(6,1,2) + 1.0 nu(6,1,2)
   - 1.0 nu(6,1,5) = 0.0
 stationarity(7,0,0): + 1.0 g(0) - 1.0 v(7,0,0) + 1.0 nu(7,0,0)
   - 1.0 nu(7,0,3) = 0.0
 stationarity(7,0,1): + 1.0 g(1) - 1.0 v(7,0,1) + 1.0 nu(7,0,1)
   - 1.0 nu(7,0,4) = 0.0
 stationarity(7,0,2): + 1.0 g(2) - 1.0 v(7,0,2) + 1.0 nu(7,0,2)
   - 1.0 nu(7,0,5) = 0.0
 stationarity(7,1,0): + 1.0 g(3) - 1.0 v(7,1,0) + 1.0 nu(7,1,0)
   - 1.0 nu(7,1,3) = 0.0
 stationarity(7,1,1): + 1.0 g(4) - 1.0 v(7,1,1) + 1.0 nu(7,1,1)
   - 1.0 nu(7,1,4) = 0.0
 stationarity(7,1,2): + 1.0 g(5) - 1.0 v(7,1,2) + 1.0 nu(7,1,2)
   - 1.0 nu(7,1,5) = 0.0
 x_lower(0): - 1.0 x(0) <= 0.0
 x_lower(1): - 1.0 x(1) <= 0.0
 x_lower(2): - 1.0 x(2) <= 0.0
 x_lower(3): - 1.0 x(3) <= 0.0
 x_upper(0): + 1.0 x(0) <= 3.0
 x_upper(1): + 1.0 x(1) <= 3.0
 x_upper(2): + 1.0 x(2) <= 3.0
 x_upper(3): + 1.0 x(3) <= 3.0
 ub(0): + 1.0 x(0) + 1.0 x(1) <= 2.0
 ub(1): + 1.0 x(2) + 1.0 x(3) <= 3.0
 ub(2): + 1.0 x(0) - 1.0 x(3) <= 1.0
 lambda_nonnegative: - 1.0 lambda <= 0.0
 alpha_nonnegative: - 1.0 alpha <= 0.0
 q_nonnegative(0): - 1.0 q(0) <= 0.0
 q_nonnegative(1): - 1.0 q(1) <= 0.0
 q_nonnegative(2): - 1.0 q(2) <= 0.0
 q_nonnegative(3): - 1.0 q(3) <= 0.0
 q_nonnegative(4): - 1.0 q(4) <= 0.0
 q_nonnegative(5): - 1.0 q(5) <= 0.0
 q_nonnegative(6): - 1.0 q(6) <= 0.0
 q_nonnegative(7): - 1.0 q(7) <= 0.0
 dual_norm_upper(0,0,0): - 1.0 lambda + 1.0 v(0,0,0) <= 0.0
 dual_norm_upper(0,0,1): - 1.0 lambda + 1.0 v(0,0,1) <= 0.0
 dual_norm_upper(0,0,2): - 1.0 lambda + 1.0 v(0,0,2) <= 0.0
 dual_norm_upper(0,1,0): - 1.0 lambda + 1.0 v(0,1,0) <= 0.0
 dual_norm_upper(0,1,1): - 1.0 lambda + 1.0 v(0,1,1) <= 0.0
 dual_norm_upper(0,1,2): - 1.0 lambda + 1.0 v(0,1,2) <= 0.0
 dual_norm_upper(1,0,0): - 1.0 lambda + 1.0 v(1,0,0) <= 0.0
 dual_norm_upper(1,0,1): - 1.0 lambda + 1.0 v(1,0,1) <= 0.0
 dual_norm_upper(1,0,2): - 1.0 lambda + 1.0 v(1,0,2) <= 0.0
 dual_norm_upper(1,1,0): - 1.0 lambda + 1.0 v(1,1,0) <= 0.0
 dual_norm_upper(1,1,1): - 1.0 lambda + 1.0 v(1,1,1) <= 0.0
 dual_norm_upper(1,1,2): - 1.0 lambda + 1.0 v(1,1,2) <= 0.0
 dual_norm_upper(2,0,0): - 1.0 lambda + 1.0 v(2,0,0) <= 0.0
 dual_norm_upper(2,0,1): - 1.0 lambda + 1.0 v(2,0,1) <= 0.0
 dual_norm_upper(2,0,2): - 1.0 lambda + 1.0 v(2,0,2) <= 0.0
 dual_norm_upper(2,1,0): - 1.0 lambda + 1.0 v(2,1,0) <= 0.0
 dual_norm_upper(2,1,1): - 1.0 lambda + 1.0 v(2,1,1) <= 0.0
 dual_norm_upper(2,1,2): - 1.0 lambda + 1.0 v(2,1,2) <= 0.0
 dual_norm_upper(3,0,0): - 1.0 lambda + 1.0 v(3,0,0) <= 0.0
 dual_norm_upper(3,0,1): - 1.0 lambda + 1.0 v(3,0,1) <= 0.0
 dual_norm_upper(3,0,2): - 1.0 lambda + 1.0 v(3,0,2) <= 0.0
 dual_norm_upper(3,1,0): - 1.0 lambda + 1.0 v(3,1,0) <= 0.0
 dual_norm_upper(3,1,1): - 1.0 lambda + 1.0 v(3,1,1) <= 0.0
 dual_norm_upper(3,1,2): - 1.0 lambda + 1.0 v(3,1,2) <= 0.0
 dual_norm_upper(4,0,0): - 1.0 lambda + 1.0 v(4,0,0) <= 0.0
 dual_norm_upper(4,0,1): - 1.0 lambda + 1.0 v(4,0,1) <= 0.0
 dual_norm_upper(4,0,2): - 1.0 lambda + 1.0 v(4,0,2) <= 0.0
 dual_norm_upper(4,1,0): - 1.0 lambda + 1.0 v(4,1,0) <= 0.0
 dual_norm_upper(4,1,1): - 1.0 lambda + 1.0 v(4,1,1) <= 0.0
 dual_norm_upper(4,1,2): - 1.0 lambda + 1.0 v(4,1,2) <= 0.0
 dual_norm_upper(5,0,0): - 1.0 lambda + 1.0 v(5,0,0) <= 0.0
 dual_norm_upper(5,0,1): - 1.0 lambda + 1.0 v(5,0,1) <= 0.0
 dual_norm_upper(5,0,2): - 1.0 lambda + 1.0 v(5,0,2) <= 0.0
 dual_norm_upper(5,1,0): - 1.0 lambda + 1.0 v(5,1,0) <= 0.0
 dual_norm_upper(5,1,1): - 1.0 lambda + 1.0 v(5,1,1) <= 0.0
 dual_norm_upper(5,1,2): - 1.0 lambda + 1.0 v(5,1,2) <= 0.0
 dual_norm_upper(6,0,0): - 1.0 lambda + 1.0 v(6,0,0) <= 0.0
 dual_norm_upper(6,0,1): - 1.0 lambda + 1.0 v(6,0,1) <= 0.0
 dual_norm_upper(6,0,2): - 1.0 lambda + 1.0 v(6,0,2) <= 0.0
 dual_norm_upper(6,1,0): - 1.0 lambda + 1.0 v(6,1,0) <= 0.0
 dual_norm_upper(6,1,1): - 1.0 lambda + 1.0 v(6,1,1) <= 0.0
 dual_norm_upper(6,1,2): - 1.0 lambda + 1.0 v(6,1,2) <= 0.0
 dual_norm_upper(7,0,0): - 1.0 lambda + 1.0 v(7,0,0) <= 0.0
 dual_norm_upper(7,0,1): - 1.0 lambda + 1.0 v(7,0,1) <= 0.0
 dual_norm_upper(7,0,2): - 1.0 lambda + 1.0 v(7,0,2) <= 0.0
 dual_norm_upper(7,1,0): - 1.0 lambda + 1.0 v(7,1,0) <= 0.0
 dual_norm_upper(7,1,1): - 1.0 lambda + 1.0 v(7,1,1) <= 0.0
 dual_norm_upper(7,1,2): - 1.0 lambda + 1.0 v(7,1,2) <= 0.0
 dual_norm_lower(0,0,0): - 1.0 lambda - 1.0 v(0,0,0) <= 0.0
 dual_norm_lower(0,0,1): - 1.0 lambda - 1.0 v(0,0,1) <= 0.0
 dual_norm_lower(0,0,2): - 1.0 lambda - 1.0 v(0,0,2) <= 0.0
 dual_norm_lower(0,1,0): - 1.0 lambda - 1.0 v(0,1,0) <= 0.0
 dual_norm_lower(0,1,1): - 1.0 lambda - 1.0 v(0,1,1) <= 0.0
 dual_norm_lower(0,1,2): - 1.0 lambda - 1.0 v(0,1,2) <= 0.0
 dual_norm_lower(1,0,0): - 1.0 lambda - 1.0 v(1,0,0) <= 0.0
 dual_norm_lower(1,0,1): - 1.0 lambda - 1.0 v(1,0,1) <= 0.0
 dual_norm_lower(1,0,2): - 1.0 lambda - 1.0 v(1,0,2) <= 0.0
 dual_norm_lower(1,1,0): - 1.0 lambda - 1.0 v(1,1,0) <= 0.0
 dual_norm_lower(1,1,1): - 1.0 lambda - 1.0 v(1,1,1) <= 0.0
 dual_norm_lower(1,1,2): - 1.0 lambda - 1.0 v(1,1,2) <= 0.0
 dual_norm_lower(2,0,0): - 1.0 lambda - 1.0 v(2,0,0) <= 0.0
 dual_norm_lower(2,0,1): - 1.0 lambda - 1.0 v(2,0,1) <= 0.0
 dual_norm_lower(2,0,2): - 1.0 lambda - 1.0 v(2,0,2) <= 0.0
 dual_norm_lower(2,1,0): - 1.0 lambda - 1.0 v(2,1,0) <= 0.0
 dual_norm_lower(2,1,1): - 1.0 lambda - 1.0 v(2,1,1) <= 0.0
 dual_norm_lower(2,1,2): - 1.0 lambda - 1.0 v(2,1,2) <= 0.0
 dual_norm_lower(3,0,0): - 1.0 lambda - 1.0 v(3,0,0) <= 0.0
 dual_norm_lower(3,0,1): - 1.0 lambda - 1.0 v(3,0,1) <= 0.0
 dual_norm_lower(3,0,2): - 1.0 lambda - 1.0 v(3,0,2) <= 0.0
 dual_norm_lower(3,1,0): - 1.0 lambda - 1.0 v(3,1,0) <= 0.0
 dual_norm_lower(3,1,1): - 1.0 lambda - 1.0 v(3,1,1) <= 0.0
 dual_norm_lower(3,1,2): - 1.0 lambda - 1.0 v(3,1,2) <= 0.0
 dual_norm_lower(4,0,0): - 1.0 lambda - 1.0 v(4,0,0) <= 0.0
 dual_norm_lower(4,0,1): - 1.0 lambda - 1.0 v(4,0,1) <= 0.0
 dual_norm_lower(4,0,2): - 1.0 lambda - 1.0 v(4,0,2) <= 0.0
 dual_norm_lower(4,1,0): - 1.0 lambda - 1.0 v(4,1,0) <= 0.0
 dual_norm_lower(4,1,1): - 1.0 lambda - 1.0 v(4,1,1) <= 0.0
 dual_norm_lower(4,1,2): - 1.0 lambda - 1.0 v(4,1,2) <= 0.0
 dual_norm_lower(5,0,0): - 1.0 lambda - 1.0 v(5,0,0) <= 0.0
 dual_norm_lower(5,0,1): - 1.0 lambda - 1.0 v(5,0,1) <= 0.0
 dual_norm_lower(5,0,2): - 1.0 lambda - 1.0 v(5,0,2) <= 0.0
 dual_norm_lower(5,1,0): - 1.0 lambda - 1.0 v(5,1,0) <= 0.0
 dual_norm_lower(5,1,1): - 1.0 lambda - 1.0 v(5,1,1) <= 0.0
 dual_norm_lower(5,1,2): - 1.0 lambda - 1.0 v(5,1,2) <= 0.0
 dual_norm_lower(6,0,0): - 1.0 lambda - 1.0 v(6,0,0) <= 0.0
 dual_norm_lower(6,0,1): - 1.0 lambda - 1.0 v(6,0,1) <= 0.0
 dual_norm_lower(6,0,2): - 1.0 lambda - 1.0 v(6,0,2) <= 0.0
 dual_norm_lower(6,1,0): - 1.0 lambda - 1.0 v(6,1,0) <= 0.0
 dual_norm_lower(6,1,1): - 1.0 lambda - 1.0 v(6,1,1) <= 0.0
 dual_norm_lower(6,1,2): - 1.0 lambda - 1.0 v(6,1,2) <= 0.0
 dual_norm_lower(7,0,0): - 1.0 lambda - 1.0 v(7,0,0) <= 0.0
 dual_norm_lower(7,0,1): - 1.0 lambda - 1.0 v(7,0,1) <= 0.0
 dual_norm_lower(7,0,2): - 1.0 lambda - 1.0 v(7,0,2) <= 0.0
 dual_norm_lower(7,1,0): - 1.0 lambda - 1.0 v(7,1,0) <= 0.0
 dual_norm_lower(7,1,1): - 1.0 lambda - 1.0 v(7,1,1) <= 0.0
 dual_norm_lower(7,1,2): - 1.0 lambda - 1.0 v(7,1,2) <= 0.0
 nu_nonnegative(0,0,0): - 1.0 nu(0,0,0) <= 0.0
 nu_nonnegative(0,0,1): - 1.0 nu(0,0,1) <= 0.0
 nu_nonnegative(0,0,2): - 1.0 nu(0,0,2) <= 0.0
 nu_nonnegative(0,0,3): - 1.0 nu(0,0,3) <= 0.0
 nu_nonnegative(0,0,4): - 1.0 nu(0,0,4) <= 0.0
 nu_nonnegative(0,0,5): - 1.0 nu(0,0,5) <= 0.0
 nu_nonnegative(0,1,0): - 1.0 nu(0,1,0) <= 0.0
 nu_nonnegative(0,1,1): - 1.0 nu(0,1,1) <= 0.0
 nu_nonnegative(0,1,2): - 1.0 nu(0,1,2) <= 0.0
 nu_nonnegative(0,1,3): - 1.0 nu(0,1,3) <= 0.0
 nu_nonnegative(0,1,4): - 1.0 nu(0,1,4) <= 0.0
 nu_nonnegative(0,1,5): - 1.0 nu(0,1,5) <= 0.0
 nu_nonnegative(1,0,0): - 1.0 nu(1,0,0) <= 0.0
 nu_nonnegative(1,0,1): - 1.0 nu(1,0,1) <= 0.0
 nu_nonnegative(1,0,2): - 1.0 nu(1,0,2) <= 0.0
 nu_nonnegative(1,0,3): - 1.0 nu(1,0,3) <= 0.0
 nu_nonnegative(1,0,4): - 1.0 nu(1,0,4) <= 0.0
 nu_nonnegative(1,0,5): - 1.0 nu(1,0,5) <= 0.0
 nu_nonnegative(1,1,0): - 1.0 nu(1,1,0) <= 0.0
 nu_nonnegative(1,1,1): - 1.0 nu(1,1,1) <= 0.0
 nu_nonnegative(1,1,2): - 1.0 nu(1,1,2) <= 0.0
 nu_nonnegative(1,1,3): - 1.0 nu(1,1,3) <= 0.0
 nu_nonnegative(1,1,4): - 1.0 nu(1,1,4) <= 0.0
 nu_nonnegative(1,1,5): - 1.0 nu(1,1,5) <= 0.0
 nu_nonnegative(2,0,0): - 1.0 nu(2,0,0) <= 0.0
 nu_nonnegative(2,0,1): - 1.0 nu(2,0,1) <= 0.0
 nu_nonnegative(2,0,2): - 1.0 nu(2,0,2) <= 0.0
 nu_nonnegative(2,0,3): - 1.0 nu(2,0,3) <= 0.0
 nu_nonnegative(2,0,4): - 1.0 nu(2,0,4) <= 0.0
 nu_nonnegative(2,0,5): - 1.0 nu(2,0,5) <= 0.0
 nu_nonnegative(2,1,0): - 1.0 nu(2,1,0) <= 0.0
 nu_nonnegative(2,1,1): - 1.0 nu(2,1,1) <= 0.0
 nu_nonnegative(2,1,2): - 1.0 nu(2,1,2) <= 0.0
 nu_nonnegative(2,1,3): - 1.0 nu(2,1,3) <= 0.0
 nu_nonnegative(2,1,4): - 1.0 nu(2,1,4) <= 0.0
 nu_nonnegative(2,1,5): - 1.0 nu(2,1,5) <= 0.0
 nu_nonnegative(3,0,0): - 1.0 nu(3,0,0) <= 0.0
 nu_nonnegative(3,0,1): - 1.0 nu(3,0,1) <= 0.0
 nu_nonnegative(3,0,2): - 1.0 nu(3,0,2) <= 0.0
 nu_nonnegative(3,0,3): - 1.0 nu(3,0,3) <= 0.0
 nu_nonnegative(3,0,4): - 1.0 nu(3,0,4) <= 0.0
 nu_nonnegative(3,0,5): - 1.0 nu(3,0,5) <= 0.0
 nu_nonnegative(3,1,0): - 1.0 nu(3,1,0) <= 0.0
 nu_nonnegative(3,1,1): - 1.0 nu(3,1,1) <= 0.0
 nu_nonnegative(3,1,2): - 1.0 nu(3,1,2) <= 0.0
 nu_nonnegative(3,1,3): - 1.0 nu(3,1,3) <= 0.0
 nu_nonnegative(3,1,4): - 1.0 nu(3,1,4) <= 0.0
 nu_nonnegative(3,1,5): - 1.0 nu(3,1,5) <= 0.0
 nu_nonnegative(4,0,0): - 1.0 nu(4,0,0) <= 0.0
 nu_nonnegative(4,0,1): - 1.0 nu(4,0,1) <= 0.0
 nu_nonnegative(4,0,2): - 1.0 nu(4,0,2) <= 0.0
 nu_nonnegative(4,0,3): - 1.0 nu(4,0,3) <= 0.0
 nu_nonnegative(4,0,4): - 1.0 nu(4,0,4) <= 0.0
 nu_nonnegative(4,0,5): - 1.0 nu(4,0,5) <= 0.0
 nu_nonnegative(4,1,0): - 1.0 nu(4,1,0) <= 0.0
 nu_nonnegative(4,1,1): - 1.0 nu(4,1,1) <= 0.0
 nu_nonnegative(4,1,2): - 1.0 nu(4,1,2) <= 0.0
 nu_nonnegative(4,1,3): - 1.0 nu(4,1,3) <= 0.0
 nu_nonnegative(4,1,4): - 1.0 nu(4,1,4) <= 0.0
 nu_nonnegative(4,1,5): - 1.0 nu(4,1,5) <= 0.0
 nu_nonnegative(5,0,0): - 1.0 nu(5,0,0) <= 0.0
 nu_nonnegative(5,0,1): - 1.0 nu(5,0,1) <= 0.0
 nu_nonnegative(5,0,2): - 1.0 nu(5,0,2) <= 0.0
 nu_nonnegative(5,0,3): - 1.0 nu(5,0,3) <= 0.0
 nu_nonnegative(5,0,4): - 1.0 nu(5,0,4) <= 0.0
 nu_nonnegative(5,0,5): - 1.0 nu(5,0,5) <= 0.0
 nu_nonnegative(5,1,0): - 1.0 nu(5,1,0) <= 0.0
 nu_nonnegative(5,1,1): - 1.0 nu(5,1,1) <= 0.0
 nu_nonnegative(5,1,2): - 1.0 nu(5,1,2) <= 0.0
 nu_nonnegative(5,1,3): - 1.0 nu(5,1,3) <= 0.0
 nu_nonnegative(5,1,4): - 1.0 nu(5,1,4) <= 0.0
 nu_nonnegative(5,1,5): - 1.0 nu(5,1,5) <= 0.0
 nu_nonnegative(6,0,0): - 1.0 nu(6,0,0) <= 0.0
 nu_nonnegative(6,0,1): - 1.0 nu(6,0,1) <= 0.0
 nu_nonnegative(6,0,2): - 1.0 nu(6,0,2) <= 0.0
 nu_nonnegative(6,0,3): - 1.0 nu(6,0,3) <= 0.0
 nu_nonnegative(6,0,4): - 1.0 nu(6,0,4) <= 0.0
 nu_nonnegative(6,0,5): - 1.0 nu(6,0,5) <= 0.0
 nu_nonnegative(6,1,0): - 1.0 nu(6,1,0) <= 0.0
 nu_nonnegative(6,1,1): - 1.0 nu(6,1,1) <= 0.0
 nu_nonnegative(6,1,2): - 1.0 nu(6,1,2) <= 0.0
 nu_nonnegative(6,1,3): - 1.0 nu(6,1,3) <= 0.0
 nu_nonnegative(6,1,4): - 1.0 nu(6,1,4) <= 0.0
 nu_nonnegative(6,1,5): - 1.0 nu(6,1,5) <= 0.0
 nu_nonnegative(7,0,0): - 1.0 nu(7,0,0) <= 0.0
 nu_nonnegative(7,0,1): - 1.0 nu(7,0,1) <= 0.0
 nu_nonnegative(7,0,2): - 1.0 nu(7,0,2) <= 0.0
 nu_nonnegative(7,0,3): - 1.0 nu(7,0,3) <= 0.0
 nu_nonnegative(7,0,4): - 1.0 nu(7,0,4) <= 0.0
 nu_nonnegative(7,0,5): - 1.0 nu(7,0,5) <= 0.0
 nu_nonnegative(7,1,0): - 1.0 nu(7,1,0) <= 0.0
 nu_nonnegative(7,1,1): - 1.0 nu(7,1,1) <= 0.0
 nu_nonnegative(7,1,2): - 1.0 nu(7,1,2) <= 0.0
 nu_nonnegative(7,1,3): - 1.0 nu(7,1,3) <= 0.0
 nu_nonnegative(7,1,4): - 1.0 nu(7,1,4) <= 0.0
 nu_nonnegative(7,1,5): - 1.0 nu(7,1,5) <= 0.0
 budget: + 0.02 lambda - 0.3 alpha + 0.125 q(0)
   + 0.125 q(1) + 0.125 q(2) + 0.125 q(3)
   + 0.125 q(4) + 0.125 q(5) + 0.125 q(6)
   + 0.125 q(7) <= 0.0
 tail(0,0): + 1.0 alpha - 1.0 q(0) - 1.0 offset(0)
   - 1.37 v(0,0,0) - 1.47 v(0,0,1) - 1.3 v(0,0,2)
   + 2.1 nu(0,0,0) + 2.1 nu(0,0,1) + 2.1 nu(0,0,2)
   - 0.9 nu(0,0,3) - 0.9 nu(0,0,4) - 0.9 nu(0,0,5) <= 0.0
 tail(0,1): + 1.0 alpha - 1.0 q(0) - 1.0 offset(1)
   - 1.37 v(0,1,0) - 1.47 v(0,1,1) - 1.3 v(0,1,2)
   + 2.1 nu(0,1,0) + 2.1 nu(0,1,1) + 2.1 nu(0,1,2)
   - 0.9 nu(0,1,3) - 0.9 nu(0,1,4) - 0.9 nu(0,1,5) <= 0.0
 tail(1,0): + 1.0 alpha - 1.0 q(1) - 1.0 offset(0)
   - 1.87 v(1,0,0) - 1.16 v(1,0,1) - 1.19 v(1,0,2)
   + 2.1 nu(1,0,0) + 2.1 nu(1,0,1) + 2.1 nu(1,0,2)
   - 0.9 nu(1,0,3) - 0.9 nu(1,0,4) - 0.9 nu(1,0,5) <= 0.0
 tail(1,1): + 1.0 alpha - 1.0 q(1) - 1.0 offset(1)
   - 1.87 v(1,1,0) - 1.16 v(1,1,1) - 1.19 v(1,1,2)
   + 2.1 nu(1,1,0) + 2.1 nu(1,1,1) + 2.1 nu(1,1,2)
   - 0.9 nu(1,1,3) - 0.9 nu(1,1,4) - 0.9 nu(1,1,5) <= 0.0
 tail(2,0): + 1.0 alpha - 1.0 q(2) - 1.0 offset(0)
   - 1.96 v(2,0,0) - 1.45 v(2,0,1) - 1.6800000000000002 v(2,0,2)
   + 2.1 nu(2,0,0) + 2.1 nu(2,0,1) + 2.1 nu(2,0,2)
   - 0.9 nu(2,0,3) - 0.9 nu(2,0,4) - 0.9 nu(2,0,5) <= 0.0
 tail(2,1): + 1.0 alpha - 1.0 q(2) - 1.0 offset(1)
   - 1.96 v(2,1,0) - 1.45 v(2,1,1) - 1.6800000000000002 v(2,1,2)
   + 2.1 nu(2,1,0) + 2.1 nu(2,1,1) + 2.1 nu(2,1,2)
   - 0.9 nu(2,1,3) - 0.9 nu(2,1,4) - 0.9 nu(2,1,5) <= 0.0
 tail(3,0): + 1.0 alpha - 1.0 q(3) - 1.0 offset(0)
   - 1.6400000000000001 v(3,0,0) - 1.33 v(3,0,1) - 1.76 v(3,0,2)
   + 2.1 nu(3,0,0) + 2.1 nu(3,0,1) + 2.1 nu(3,0,2)
   - 0.9 nu(3,0,3) - 0.9 nu(3,0,4) - 0.9 nu(3,0,5) <= 0.0
 tail(3,1): + 1.0 alpha - 1.0 q(3) - 1.0 offset(1)
   - 1.6400000000000001 v(3,1,0) - 1.33 v(3,1,1) - 1.76 v(3,1,2)
   + 2.1 nu(3,1,0) + 2.1 nu(3,1,1) + 2.1 nu(3,1,2)
   - 0.9 nu(3,1,3) - 0.9 nu(3,1,4) - 0.9 nu(3,1,5) <= 0.0
 tail(4,0): + 1.0 alpha - 1.0 q(4) - 1.0 offset(0)
   - 1.92 v(4,0,0) - 1.81 v(4,0,1) - 1.43 v(4,0,2)
   + 2.1 nu(4,0,0) + 2.1 nu(4,0,1) + 2.1 nu(4,0,2)
   - 0.9 nu(4,0,3) - 0.9 nu(4,0,4) - 0.9 nu(4,0,5) <= 0.0
 tail(4,1): + 1.0 alpha - 1.0 q(4) - 1.0 offset(1)
   - 1.92 v(4,1,0) - 1.81 v(4,1,1) - 1.43 v(4,1,2)
   + 2.1 nu(4,1,0) + 2.1 nu(4,1,1) + 2.1 nu(4,1,2)
   - 0.9 nu(4,1,3) - 0.9 nu(4,1,4) - 0.9 nu(4,1,5) <= 0.0
 tail(5,0): + 1.0 alpha - 1.0 q(5) - 1.0 offset(0)
   - 1.79 v(5,0,0) - 1.88 v(5,0,1) - 1.7 v(5,0,2)
   + 2.1 nu(5,0,0) + 2.1 nu(5,0,1) + 2.1 nu(5,0,2)
   - 0.9 nu(5,0,3) - 0.9 nu(5,0,4) - 0.9 nu(5,0,5) <= 0.0
 tail(5,1): + 1.0 alpha - 1.0 q(5) - 1.0 offset(1)
   - 1.79 v(5,1,0) - 1.88 v(5,1,1) - 1.7 v(5,1,2)
   + 2.1 nu(5,1,0) + 2.1 nu(5,1,1) + 2.1 nu(5,1,2)
   - 0.9 nu(5,1,3) - 0.9 nu(5,1,4) - 0.9 nu(5,1,5) <= 0.0
 tail(6,0): + 1.0 alpha - 1.0 q(6) - 1.0 offset(0)
   - 1.25 v(6,0,0) - 1.54 v(6,0,1) - 1.56 v(6,0,2)
   + 2.1 nu(6,0,0) + 2.1 nu(6,0,1) + 2.1 nu(6,0,2)
   - 0.9 nu(6,0,3) - 0.9 nu(6,0,4) - 0.9 nu(6,0,5) <= 0.0
 tail(6,1): + 1.0 alpha - 1.0 q(6) - 1.0 offset(1)
   - 1.25 v(6,1,0) - 1.54 v(6,1,1) - 1.56 v(6,1,2)
   + 2.1 nu(6,1,0) + 2.1 nu(6,1,1) + 2.1 nu(6,1,2)
   - 0.9 nu(6,1,3) - 0.9 nu(6,1,4) - 0.9 nu(6,1,5) <= 0.0
 tail(7,0): + 1.0 alpha - 1.0 q(7) - 1.0 offset(0)
   - 1.31 v(7,0,0) - 1.8 v(7,0,1) - 1.01 v(7,0,2)
   + 2.1 nu(7,0,0) + 2.1 nu(7,0,1) + 2.1 nu(7,0,2)
   - 0.9 nu(7,0,3) - 0.9 nu(7,0,4) - 0.9 nu(7,0,5) <= 0.0
 tail(7,1): + 1.0 alpha - 1.0 q(7) - 1.0 offset(1)
   - 1.31 v(7,1,0) - 1.8 v(7,1,1) - 1.01 v(7,1,2)
   + 2.1 nu(7,1,0) + 2.1 nu(7,1,1) + 2.1 nu(7,1,2)
   - 0.9 nu(7,1,3) - 0.9 nu(7,1,4) - 0.9 nu(7,1,5) <= 0.0
Bounds
 x(0) free
 x(1) free
 x(2) free
 x(3) free
 lambda free
 alpha free
 q(0) free
 q(1) free
 q(2) free
 q(3) free
 q(4) free
 q(5) free
 q(6) free
 q(7) free
 g(0) free
 g(1) free
 g(2) free
 g(3) free
 g(4) free
 g(5) free
 offset(0) free
 offset(1) free
 v(0,0,0) free
 v(0,0,1) free
 v(0,0,2) free
 v(0,1,0) free
 v(0,1,1) free
 v(0,1,2) free
 v(1,0,0) free
 v(1,0,1) free
 v(1,0,2) free
 v(1,1,0) free
 v(1,1,1) free
 v(1,1,2) free
 v(2,0,0) free
 v(2,0,1) free
 v(2,0,2) free
 v(2,1,0) free
 v(2,1,1) free
 v(2,1,2) free
 v(3,0,0) free
 v(3,0,1) free
 v(3,0,2) free
 v(3,1,0) free
 v(3,1,1) free
 v(3,1,2) free
 v(4,0,0) free
 v(4,0,1) free
 v(4,0,2) free
 v(4,1,0) free
 v(4,1,1) free
 v(4,1,2) free
 v(5,0,0) free
 v(5,0,1) free
 v(5,0,2) free
 v(5,1,0) free
 v(5,1,1) free
 v(5,1,2) free
 v(6,0,0) free
 v(6,0,1) free
 v(6,0,2) free
 v(6,1,0) free
 v(6,1,1) free
 v(6,1,2) free
 v(7,0,0) free
 v(7,0,1) free
 v(7,0,2) free
 v(7,1,0) free
 v(7,1,1) free
 v(7,1,2) free
 nu(0,0,0) free
 nu(0,0,1) free
 nu(0,0,2) free
 nu(0,0,3) free
 nu(0,0,4) free
 nu(0,0,5) free
 nu(0,1,0) free
 nu(0,1,1) free
 nu(0,1,2) free
 nu(0,1,3) free
 nu(0,1,4) free
 nu(0,1,5) free
 nu(1,0,0) free
 nu(1,0,1) free
 nu(1,0,2) free
 nu(1,0,3) free
 nu(1,0,4) free
 nu(1,0,5) free
 nu(1,1,0) free
 nu(1,1,1) free
 nu(1,1,2) free
 nu(1,1,3) free
 nu(1,1,4) free
 nu(1,1,5) free
 nu(2,0,0) free
 nu(2,0,1) free
 nu(2,0,2) free
 nu(2,0,3) free
 nu(2,0,4) free
 nu(2,0,5) free
 nu(2,1,0) free
 nu(2,1,1) free
 nu(2,1,2) free
 nu(2,1,3) free
 nu(2,1,4) free
 nu(2,1,5) free
 nu(3,0,0) free
 nu(3,0,1) free
 nu(3,0,2) free
 nu(3,0,3) free
 nu(3,0,4) free
 nu(3,0,5) free
 nu(3,1,0) free
 nu(3,1,1) free
 nu(3,1,2) free
 nu(3,1,3) free
 nu(3,1,4) free
 nu(3,1,5) free
 nu(4,0,0) free
 nu(4,0,1) free
 nu(4,0,2) free
 nu(4,0,3) free
 nu(4,0,4) free
 nu(4,0,5) free
 nu(4,1,0) free
 nu(4,1,1) free
 nu(4,1,2) free
 nu(4,1,3) free
 nu(4,1,4) free
 nu(4,1,5) free
 nu(5,0,0) free
 nu(5,0,1) free
 nu(5,0,2) free
 nu(5,0,3) free
 nu(5,0,4) free
 nu(5,0,5) free
 nu(5,1,0) free
 nu(5,1,1) free
 nu(5,1,2) free
 nu(5,1,3) free
 nu(5,1,4) free
 nu(5,1,5) free
 nu(6,0,0) free
 nu(6,0,1) free
 nu(6,0,2) free
 nu(6,0,3) free
 nu(6,0,4) free
 nu(6,0,5) free
 nu(6,1,0) free
 nu(6,1,1) free
 nu(6,1,2) free
 nu(6,1,3) free
 nu(6,1,4) free
 nu(6,1,5) free
 nu(7,0,0) free
 nu(7,0,1) free
 nu(7,0,2) free
 nu(7,0,3) free
 nu(7,0,4) free
 nu(7,0,5) free
 nu(7,1,0) free
 nu(7,1,1) free
 nu(7,1,2) free
 nu(7,1,3) free
 nu(7,1,4) free
 nu(7,1,5) free
 Constant = 1
End
