\ form: binary_cvar, layout: full, guarantee: safe
\ as given, weight_limit = [50. 50.]: decisions are safe, but those that need
\ larger weights are lost
Maximize
 objective: + 3.0 x(0) + 2.0 x(1) + 2.5 x(2)
   + 1.5 x(3) + 0.0 alpha(0) + 0.0 alpha(1)
   + 0.0 y(0,0) + 0.0 y(0,1) + 0.0 y(0,2)
   + 0.0 y(0,3) + 0.0 y(1,0) + 0.0 y(1,1)
   + 0.0 y(1,2) + 0.0 y(1,3) + 0.0 lambda
   + 0.0 s(0) + 0.0 s(1) + 0.0 s(2)
   + 0.0 s(3) + 0.0 s(4) + 0.0 s(5)
   + 0.0 s(6) + 0.0 s(7) + 0.0 g(0)
   + 0.0 g(1) + 0.0 g(2) + 0.0 g(3)
   + 0.0 g(4) + 0.0 g(5) + 0.0 offset(0)
   + 0.0 offset(1)
Subject To
 g_definition(0): + 0.45999999999999996 alpha(0) - 0.97 y(0,0) - 0.65 y(0,1)
   - 0.06 y(0,2) - 0.21 y(0,3) - 1.0 g(0) = 0.0
 g_definition(1): - 0.04999999999999999 alpha(0) - 0.09 y(0,0) - 0.71 y(0,1)
   - 0.05 y(0,2) - 0.13 y(0,3) - 1.0 g(1) = 0.0
 g_definition(2): + 0.18000000000000005 alpha(0) - 0.95 y(0,0) - 0.49 y(0,1)
   - 0.77 y(0,2) - 0.78 y(0,3) - 1.0 g(2) = 0.0
 g_definition(3): + 0.14 alpha(1) - 0.52 y(1,0) - 0.2 y(1,2)
   - 0.14 y(1,3) - 1.0 g(3) = 0.0
 g_definition(4): - 0.16999999999999998 alpha(1) - 0.82 y(1,0) - 0.22 y(1,1)
   - 0.36 y(1,2) - 0.23 y(1,3) - 1.0 g(4) = 0.0
 g_definition(5): + 0.26 alpha(1) - 0.84 y(1,0) - 0.17 y(1,1)
   - 0.24 y(1,2) - 0.04 y(1,3) - 1.0 g(5) = 0.0
 offset_definition(0): + 8.0 alpha(0) - 0.92 y(0,0) - 0.81 y(0,1)
   - 0.43 y(0,2) - 0.79 y(0,3) - 1.0 offset(0) = 0.0
 offset_definition(1): + 7.0 alpha(1) - 0.88 y(1,0) - 0.7 y(1,1)
   - 0.25 y(1,2) - 0.54 y(1,3) - 1.0 offset(1) = 0.0
 x_lower(0): - 1.0 x(0) <= 0.0
 x_lower(1): - 1.0 x(1) <= 0.0
 x_lower(2): - 1.0 x(2) <= 0.0
 x_lower(3): - 1.0 x(3) <= 0.0
 x_upper(0): + 1.0 x(0) <= 1.0
 x_upper(1): + 1.0 x(1) <= 1.0
 x_upper(2): + 1.0 x(2) <= 1.0
 x_upper(3): + 1.0 x(3) <= 1.0
 alpha_nonnegative(0): - 1.0 alpha(0) <= 0.0
 alpha_nonnegative(1): - 1.0 alpha(1) <= 0.0
 y_nonnegative(0,0): - 1.0 y(0,0) <= 0.0
 y_nonnegative(0,1): - 1.0 y(0,1) <= 0.0
 y_nonnegative(0,2): - 1.0 y(0,2) <= 0.0
 y_nonnegative(0,3): - 1.0 y(0,3) <= 0.0
 y_nonnegative(1,0): - 1.0 y(1,0) <= 0.0
 y_nonnegative(1,1): - 1.0 y(1,1) <= 0.0
 y_nonnegative(1,2): - 1.0 y(1,2) <= 0.0
 y_nonnegative(1,3): - 1.0 y(1,3) <= 0.0
 y_off(0,0): - 50.0 x(0) + 1.0 y(0,0) <= 0.0
 y_off(0,1): - 50.0 x(1) + 1.0 y(0,1) <= 0.0
 y_off(0,2): - 50.0 x(2) + 1.0 y(0,2) <= 0.0
 y_off(0,3): - 50.0 x(3) + 1.0 y(0,3) <= 0.0
 y_off(1,0): - 50.0 x(0) + 1.0 y(1,0) <= 0.0
 y_off(1,1): - 50.0 x(1) + 1.0 y(1,1) <= 0.0
 y_off(1,2): - 50.0 x(2) + 1.0 y(1,2) <= 0.0
 y_off(1,3): - 50.0 x(3) + 1.0 y(1,3) <= 0.0
 y_on(0,0): + 50.0 x(0) + 1.0 alpha(0) - 1.0 y(0,0) <= 50.0
 y_on(0,1): + 50.0 x(1) + 1.0 alpha(0) - 1.0 y(0,1) <= 50.0
 y_on(0,2): + 50.0 x(2) + 1.0 alpha(0) - 1.0 y(0,2) <= 50.0
 y_on(0,3): + 50.0 x(3) + 1.0 alpha(0) - 1.0 y(0,3) <= 50.0
 y_on(1,0): + 50.0 x(0) + 1.0 alpha(1) - 1.0 y(1,0) <= 50.0
 y_on(1,1): + 50.0 x(1) + 1.0 alpha(1) - 1.0 y(1,1) <= 50.0
 y_on(1,2): + 50.0 x(2) + 1.0 alpha(1) - 1.0 y(1,2) <= 50.0
 y_on(1,3): + 50.0 x(3) + 1.0 alpha(1) - 1.0 y(1,3) <= 50.0
 y_within_weight(0,0): - 1.0 alpha(0) + 1.0 y(0,0) <= 0.0
 y_within_weight(0,1): - 1.0 alpha(0) + 1.0 y(0,1) <= 0.0
 y_within_weight(0,2): - 1.0 alpha(0) + 1.0 y(0,2) <= 0.0
 y_within_weight(0,3): - 1.0 alpha(0) + 1.0 y(0,3) <= 0.0
 y_within_weight(1,0): - 1.0 alpha(1) + 1.0 y(1,0) <= 0.0
 y_within_weight(1,1): - 1.0 alpha(1) + 1.0 y(1,1) <= 0.0
 y_within_weight(1,2): - 1.0 alpha(1) + 1.0 y(1,2) <= 0.0
 y_within_weight(1,3): - 1.0 alpha(1) + 1.0 y(1,3) <= 0.0
 lambda_nonnegative: - 1.0 lambda <= 0.0
 s_nonnegative(0): - 1.0 s(0) <= 0.0
 s_nonnegative(1): - 1.0 s(1) <= 0.0
 s_nonnegative(2): - 1.0 s(2) <= 0.0
 s_nonnegative(3): - 1.0 s(3) <= 0.0
 s_nonnegative(4): - 1.0 s(4) <= 0.0
 s_nonnegative(5): - 1.0 s(5) <= 0.0
 s_nonnegative(6): - 1.0 s(6) <= 0.0
 s_nonnegative(7): - 1.0 s(7) <= 0.0
 dual_norm_upper(0,0): - 1.0 lambda + 1.0 g(0) <= 0.0
 dual_norm_upper(0,1): - 1.0 lambda + 1.0 g(1) <= 0.0
 dual_norm_upper(0,2): - 1.0 lambda + 1.0 g(2) <= 0.0
 dual_norm_upper(1,0): - 1.0 lambda + 1.0 g(3) <= 0.0
 dual_norm_upper(1,1): - 1.0 lambda + 1.0 g(4) <= 0.0
 dual_norm_upper(1,2): - 1.0 lambda + 1.0 g(5) <= 0.0
 dual_norm_lower(0,0): - 1.0 lambda - 1.0 g(0) <= 0.0
 dual_norm_lower(0,1): - 1.0 lambda - 1.0 g(1) <= 0.0
 dual_norm_lower(0,2): - 1.0 lambda - 1.0 g(2) <= 0.0
 dual_norm_lower(1,0): - 1.0 lambda - 1.0 g(3) <= 0.0
 dual_norm_lower(1,1): - 1.0 lambda - 1.0 g(4) <= 0.0
 dual_norm_lower(1,2): - 1.0 lambda - 1.0 g(5) <= 0.0
 budget: + 0.02 lambda + 0.125 s(0) + 0.125 s(1)
   + 0.125 s(2) + 0.125 s(3) + 0.125 s(4)
   + 0.125 s(5) + 0.125 s(6) + 0.125 s(7) <= 0.3
 tail(0,0): - 1.0 s(0) - 1.37 g(0) - 1.47 g(1)
   - 1.3 g(2) - 1.0 offset(0) <= -1.0
 tail(0,1): - 1.0 s(0) - 1.37 g(3) - 1.47 g(4)
   - 1.3 g(5) - 1.0 offset(1) <= -1.0
 tail(1,0): - 1.0 s(1) - 1.87 g(0) - 1.16 g(1)
   - 1.19 g(2) - 1.0 offset(0) <= -1.0
 tail(1,1): - 1.0 s(1) - 1.87 g(3) - 1.16 g(4)
   - 1.19 g(5) - 1.0 offset(1) <= -1.0
 tail(2,0): - 1.0 s(2) - 1.96 g(0) - 1.45 g(1)
   - 1.6800000000000002 g(2) - 1.0 offset(0) <= -1.0
 tail(2,1): - 1.0 s(2) - 1.96 g(3) - 1.45 g(4)
   - 1.6800000000000002 g(5) - 1.0 offset(1) <= -1.0
 tail(3,0): - 1.0 s(3) - 1.6400000000000001 g(0) - 1.33 g(1)
   - 1.76 g(2) - 1.0 offset(0) <= -1.0
 tail(3,1): - 1.0 s(3) - 1.6400000000000001 g(3) - 1.33 g(4)
   - 1.76 g(5) - 1.0 offset(1) <= -1.0
 tail(4,0): - 1.0 s(4) - 1.92 g(0) - 1.81 g(1)
   - 1.43 g(2) - 1.0 offset(0) <= -1.0
 tail(4,1): - 1.0 s(4) - 1.92 g(3) - 1.81 g(4)
   - 1.43 g(5) - 1.0 offset(1) <= -1.0
 tail(5,0): - 1.0 s(5) - 1.79 g(0) - 1.88 g(1)
   - 1.7 g(2) - 1.0 offset(0) <= -1.0
 tail(5,1): - 1.0 s(5) - 1.79 g(3) - 1.88 g(4)
   - 1.7 g(5) - 1.0 offset(1) <= -1.0
 tail(6,0): - 1.0 s(6) - 1.25 g(0) - 1.54 g(1)
   - 1.56 g(2) - 1.0 offset(0) <= -1.0
 tail(6,1): - 1.0 s(6) - 1.25 g(3) - 1.54 g(4)
   - 1.56 g(5) - 1.0 offset(1) <= -1.0
 tail(7,0): - 1.0 s(7) - 1.31 g(0) - 1.8 g(1)
   - 1.01 g(2) - 1.0 offset(0) <= -1.0
 tail(7,1): - 1.0 s(7) - 1.31 g(3) - 1.8 g(4)
   - 1.01 g(5) - 1.0 offset(1) <= -1.0
 weight_limit(0): + 1.0 alpha(1) <= 50.0
Bounds
 x(0) free
 x(1) free
 x(2) free
 x(3) free
 alpha(0) free
 alpha(1) free
 y(0,0) free
 y(0,1) free
 y(0,2) free
 y(0,3) free
 y(1,0) free
 y(1,1) free
 y(1,2) free
 y(1,3) free
 lambda free
 s(0) free
 s(1) free
 s(2) free
 s(3) free
 s(4) free
 s(5) free
 s(6) free
 s(7) free
 g(0) free
 g(1) free
 g(2) free
 g(3) free
 g(4) free
 g(5) free
 offset(0) free
 offset(1) free
Generals
 x(0)
 x(1)
 x(2)
 x(3)
End
