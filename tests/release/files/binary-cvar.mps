* form: binary_cvar, layout: full, guarantee: safe
* as given, weight_limit = [50. 50.]: decisions are safe, but those that need
* larger weights are lost
NAME conicgen
OBJSENSE
    MAX
ROWS
 N objective
 E g_definition(0)
 E g_definition(1)
 E g_definition(2)
 E g_definition(3)
 E g_definition(4)
 E g_definition(5)
 E offset_definition(0)
 E offset_definition(1)
 L x_lower(0)
 L x_lower(1)
 L x_lower(2)
 L x_lower(3)
 L x_upper(0)
 L x_upper(1)
 L x_upper(2)
 L x_upper(3)
 L alpha_nonnegative(0)
 L alpha_nonnegative(1)
 L y_nonnegative(0,0)
 L y_nonnegative(0,1)
 L y_nonnegative(0,2)
 L y_nonnegative(0,3)
 L y_nonnegative(1,0)
 L y_nonnegative(1,1)
 L y_nonnegative(1,2)
 L y_nonnegative(1,3)
 L y_off(0,0)
 L y_off(0,1)
 L y_off(0,2)
 L y_off(0,3)
 L y_off(1,0)
 L y_off(1,1)
 L y_off(1,2)
 L y_off(1,3)
 L y_on(0,0)
 L y_on(0,1)
 L y_on(0,2)
 L y_on(0,3)
 L y_on(1,0)
 L y_on(1,1)
 L y_on(1,2)
 L y_on(1,3)
 L y_within_weight(0,0)
 L y_within_weight(0,1)
 L y_within_weight(0,2)
 L y_within_weight(0,3)
 L y_within_weight(1,0)
 L y_within_weight(1,1)
 L y_within_weight(1,2)
 L y_within_weight(1,3)
 L lambda_nonnegative
 L s_nonnegative(0)
 L s_nonnegative(1)
 L s_nonnegative(2)
 L s_nonnegative(3)
 L s_nonnegative(4)
 L s_nonnegative(5)
 L s_nonnegative(6)
 L s_nonnegative(7)
 L dual_norm_upper(0,0)
 L dual_norm_upper(0,1)
 L dual_norm_upper(0,2)
 L dual_norm_upper(1,0)
 L dual_norm_upper(1,1)
 L dual_norm_upper(1,2)
 L dual_norm_lower(0,0)
 L dual_norm_lower(0,1)
 L dual_norm_lower(0,2)
 L dual_norm_lower(1,0)
 L dual_norm_lower(1,1)
 L dual_norm_lower(1,2)
 L budget
 L tail(0,0)
 L tail(0,1)
 L tail(1,0)
 L tail(1,1)
 L tail(2,0)
 L tail(2,1)
 L tail(3,0)
 L tail(3,1)
 L tail(4,0)
 L tail(4,1)
 L tail(5,0)
 L tail(5,1)
 L tail(6,0)
 L tail(6,1)
 L tail(7,0)
 L tail(7,1)
 L weight_limit(0)
COLUMNS
 MARKER 'MARKER' 'INTORG'
 x(0) objective 3.0
 x(0) x_lower(0) -1.0
 x(0) x_upper(0) 1.0
 x(0) y_off(0,0) -50.0
 x(0) y_off(1,0) -50.0
 x(0) y_on(0,0) 50.0
 x(0) y_on(1,0) 50.0
 x(1) objective 2.0
 x(1) x_lower(1) -1.0
 x(1) x_upper(1) 1.0
 x(1) y_off(0,1) -50.0
 x(1) y_off(1,1) -50.0
 x(1) y_on(0,1) 50.0
 x(1) y_on(1,1) 50.0
 x(2) objective 2.5
 x(2) x_lower(2) -1.0
 x(2) x_upper(2) 1.0
 x(2) y_off(0,2) -50.0
 x(2) y_off(1,2) -50.0
 x(2) y_on(0,2) 50.0
 x(2) y_on(1,2) 50.0
 x(3) objective 1.5
 x(3) x_lower(3) -1.0
 x(3) x_upper(3) 1.0
 x(3) y_off(0,3) -50.0
 x(3) y_off(1,3) -50.0
 x(3) y_on(0,3) 50.0
 x(3) y_on(1,3) 50.0
 MARKER 'MARKER' 'INTEND'
 alpha(0) g_definition(0) 0.45999999999999996
 alpha(0) g_definition(1) -0.04999999999999999
 alpha(0) g_definition(2) 0.18000000000000005
 alpha(0) offset_definition(0) 8.0
 alpha(0) alpha_nonnegative(0) -1.0
 alpha(0) y_on(0,0) 1.0
 alpha(0) y_on(0,1) 1.0
 alpha(0) y_on(0,2) 1.0
 alpha(0) y_on(0,3) 1.0
 alpha(0) y_within_weight(0,0) -1.0
 alpha(0) y_within_weight(0,1) -1.0
 alpha(0) y_within_weight(0,2) -1.0
 alpha(0) y_within_weight(0,3) -1.0
 alpha(1) g_definition(3) 0.14
 alpha(1) g_definition(4) -0.16999999999999998
 alpha(1) g_definition(5) 0.26
 alpha(1) offset_definition(1) 7.0
 alpha(1) alpha_nonnegative(1) -1.0
 alpha(1) y_on(1,0) 1.0
 alpha(1) y_on(1,1) 1.0
 alpha(1) y_on(1,2) 1.0
 alpha(1) y_on(1,3) 1.0
 alpha(1) y_within_weight(1,0) -1.0
 alpha(1) y_within_weight(1,1) -1.0
 alpha(1) y_within_weight(1,2) -1.0
 alpha(1) y_within_weight(1,3) -1.0
 alpha(1) weight_limit(0) 1.0
 y(0,0) g_definition(0) -0.97
 y(0,0) g_definition(1) -0.09
 y(0,0) g_definition(2) -0.95
 y(0,0) offset_definition(0) -0.92
 y(0,0) y_nonnegative(0,0) -1.0
 y(0,0) y_off(0,0) 1.0
 y(0,0) y_on(0,0) -1.0
 y(0,0) y_within_weight(0,0) 1.0
 y(0,1) g_definition(0) -0.65
 y(0,1) g_definition(1) -0.71
 y(0,1) g_definition(2) -0.49
 y(0,1) offset_definition(0) -0.81
 y(0,1) y_nonnegative(0,1) -1.0
 y(0,1) y_off(0,1) 1.0
 y(0,1) y_on(0,1) -1.0
 y(0,1) y_within_weight(0,1) 1.0
 y(0,2) g_definition(0) -0.06
 y(0,2) g_definition(1) -0.05
 y(0,2) g_definition(2) -0.77
 y(0,2) offset_definition(0) -0.43
 y(0,2) y_nonnegative(0,2) -1.0
 y(0,2) y_off(0,2) 1.0
 y(0,2) y_on(0,2) -1.0
 y(0,2) y_within_weight(0,2) 1.0
 y(0,3) g_definition(0) -0.21
 y(0,3) g_definition(1) -0.13
 y(0,3) g_definition(2) -0.78
 y(0,3) offset_definition(0) -0.79
 y(0,3) y_nonnegative(0,3) -1.0
 y(0,3) y_off(0,3) 1.0
 y(0,3) y_on(0,3) -1.0
 y(0,3) y_within_weight(0,3) 1.0
 y(1,0) g_definition(3) -0.52
 y(1,0) g_definition(4) -0.82
 y(1,0) g_definition(5) -0.84
 y(1,0) offset_definition(1) -0.88
 y(1,0) y_nonnegative(1,0) -1.0
 y(1,0) y_off(1,0) 1.0
 y(1,0) y_on(1,0) -1.0
 y(1,0) y_within_weight(1,0) 1.0
 y(1,1) g_definition(4) -0.22
 y(1,1) g_definition(5) -0.17
 y(1,1) offset_definition(1) -0.7
 y(1,1) y_nonnegative(1,1) -1.0
 y(1,1) y_off(1,1) 1.0
 y(1,1) y_on(1,1) -1.0
 y(1,1) y_within_weight(1,1) 1.0
 y(1,2) g_definition(3) -0.2
 y(1,2) g_definition(4) -0.36
 y(1,2) g_definition(5) -0.24
 y(1,2) offset_definition(1) -0.25
 y(1,2) y_nonnegative(1,2) -1.0
 y(1,2) y_off(1,2) 1.0
 y(1,2) y_on(1,2) -1.0
 y(1,2) y_within_weight(1,2) 1.0
 y(1,3) g_definition(3) -0.14
 y(1,3) g_definition(4) -0.23
 y(1,3) g_definition(5) -0.04
 y(1,3) offset_definition(1) -0.54
 y(1,3) y_nonnegative(1,3) -1.0
 y(1,3) y_off(1,3) 1.0
 y(1,3) y_on(1,3) -1.0
 y(1,3) y_within_weight(1,3) 1.0
 lambda lambda_nonnegative -1.0
 lambda dual_norm_upper(0,0) -1.0
 lambda dual_norm_upper(0,1) -1.0
 lambda dual_norm_upper(0,2) -1.0
 lambda dual_norm_upper(1,0) -1.0
 lambda dual_norm_upper(1,1) -1.0
 lambda dual_norm_upper(1,2) -1.0
 lambda dual_norm_lower(0,0) -1.0
 lambda dual_norm_lower(0,1) -1.0
 lambda dual_norm_lower(0,2) -1.0
 lambda dual_norm_lower(1,0) -1.0
 lambda dual_norm_lower(1,1) -1.0
 lambda dual_norm_lower(1,2) -1.0
 lambda budget 0.02
 s(0) s_nonnegative(0) -1.0
 s(0) budget 0.125
 s(0) tail(0,0) -1.0
 s(0) tail(0,1) -1.0
 s(1) s_nonnegative(1) -1.0
 s(1) budget 0.125
 s(1) tail(1,0) -1.0
 s(1) tail(1,1) -1.0
 s(2) s_nonnegative(2) -1.0
 s(2) budget 0.125
 s(2) tail(2,0) -1.0
 s(2) tail(2,1) -1.0
 s(3) s_nonnegative(3) -1.0
 s(3) budget 0.125
 s(3) tail(3,0) -1.0
 s(3) tail(3,1) -1.0
 s(4) s_nonnegative(4) -1.0
 s(4) budget 0.125
 s(4) tail(4,0) -1.0
 s(4) tail(4,1) -1.0
 s(5) s_nonnegative(5) -1.0
 s(5) budget 0.125
 s(5) tail(5,0) -1.0
 s(5) tail(5,1) -1.0
 s(6) s_nonnegative(6) -1.0
 s(6) budget 0.125
 s(6) tail(6,0) -1.0
 s(6) tail(6,1) -1.0
 s(7) s_nonnegative(7) -1.0
 s(7) budget 0.125
 s(7) tail(7,0) -1.0
 s(7) tail(7,1) -1.0
 g(0) g_definition(0) -1.0
 g(0) dual_norm_upper(0,0) 1.0
 g(0) dual_norm_lower(0,0) -1.0
 g(0) tail(0,0) -1.37
 g(0) tail(1,0) -1.87
 g(0) tail(2,0) -1.96
 g(0) tail(3,0) -1.6400000000000001
 g(0) tail(4,0) -1.92
 g(0) tail(5,0) -1.79
 g(0) tail(6,0) -1.25
 g(0) tail(7,0) -1.31
 g(1) g_definition(1) -1.0
 g(1) dual_norm_upper(0,1) 1.0
 g(1) dual_norm_lower(0,1) -1.0
 g(1) tail(0,0) -1.47
 g(1) tail(1,0) -1.16
 g(1) tail(2,0) -1.45
 g(1) tail(3,0) -1.33
 g(1) tail(4,0) -1.81
 g(1) tail(5,0) -1.88
 g(1) tail(6,0) -1.54
 g(1) tail(7,0) -1.8
 g(2) g_definition(2) -1.0
 g(2) dual_norm_upper(0,2) 1.0
 g(2) dual_norm_lower(0,2) -1.0
 g(2) tail(0,0) -1.3
 g(2) tail(1,0) -1.19
 g(2) tail(2,0) -1.6800000000000002
 g(2) tail(3,0) -1.76
 g(2) tail(4,0) -1.43
 g(2) tail(5,0) -1.7
 g(2) tail(6,0) -1.56
 g(2) tail(7,0) -1.01
 g(3) g_definition(3) -1.0
 g(3) dual_norm_upper(1,0) 1.0
 g(3) dual_norm_lower(1,0) -1.0
 g(3) tail(0,1) -1.37
 g(3) tail(1,1) -1.87
 g(3) tail(2,1) -1.96
 g(3) tail(3,1) -1.6400000000000001
 g(3) tail(4,1) -1.92
 g(3) tail(5,1) -1.79
 g(3) tail(6,1) -1.25
 g(3) tail(7,1) -1.31
 g(4) g_definition(4) -1.0
 g(4) dual_norm_upper(1,1) 1.0
 g(4) dual_norm_lower(1,1) -1.0
 g(4) tail(0,1) -1.47
 g(4) tail(1,1) -1.16
 g(4) tail(2,1) -1.45
 g(4) tail(3,1) -1.33
 g(4) tail(4,1) -1.81
 g(4) tail(5,1) -1.88
 g(4) tail(6,1) -1.54
 g(4) tail(7,1) -1.8
 g(5) g_definition(5) -1.0
 g(5) dual_norm_upper(1,2) 1.0
 g(5) dual_norm_lower(1,2) -1.0
 g(5) tail(0,1) -1.3
 g(5) tail(1,1) -1.19
 g(5) tail(2,1) -1.6800000000000002
 g(5) tail(3,1) -1.76
 g(5) tail(4,1) -1.43
 g(5) tail(5,1) -1.7
 g(5) tail(6,1) -1.56
 g(5) tail(7,1) -1.01
 offset(0) offset_definition(0) -1.0
 offset(0) tail(0,0) -1.0
 offset(0) tail(1,0) -1.0
 offset(0) tail(2,0) -1.0
 offset(0) tail(3,0) -1.0
 offset(0) tail(4,0) -1.0
 offset(0) tail(5,0) -1.0
 offset(0) tail(6,0) -1.0
 offset(0) tail(7,0) -1.0
 offset(1) offset_definition(1) -1.0
 offset(1) tail(0,1) -1.0
 offset(1) tail(1,1) -1.0
 offset(1) tail(2,1) -1.0
 offset(1) tail(3,1) -1.0
 offset(1) tail(4,1) -1.0
 offset(1) tail(5,1) -1.0
 offset(1) tail(6,1) -1.0
 offset(1) tail(7,1) -1.0
RHS
 RHS x_upper(0) 1.0
 RHS x_upper(1) 1.0
 RHS x_upper(2) 1.0
 RHS x_upper(3) 1.0
 RHS y_on(0,0) 50.0
 RHS y_on(0,1) 50.0
 RHS y_on(0,2) 50.0
 RHS y_on(0,3) 50.0
 RHS y_on(1,0) 50.0
 RHS y_on(1,1) 50.0
 RHS y_on(1,2) 50.0
 RHS y_on(1,3) 50.0
 RHS budget 0.3
 RHS tail(0,0) -1.0
 RHS tail(0,1) -1.0
 RHS tail(1,0) -1.0
 RHS tail(1,1) -1.0
 RHS tail(2,0) -1.0
 RHS tail(2,1) -1.0
 RHS tail(3,0) -1.0
 RHS tail(3,1) -1.0
 RHS tail(4,0) -1.0
 RHS tail(4,1) -1.0
 RHS tail(5,0) -1.0
 RHS tail(5,1) -1.0
 RHS tail(6,0) -1.0
 RHS tail(6,1) -1.0
 RHS tail(7,0) -1.0
 RHS tail(7,1) -1.0
 RHS weight_limit(0) 50.0
BOUNDS
 FR BOUND x(0)
 FR BOUND x(1)
 FR BOUND x(2)
 FR BOUND x(3)
 FR BOUND alpha(0)
 FR BOUND alpha(1)
 FR BOUND y(0,0)
 FR BOUND y(0,1)
 FR BOUND y(0,2)
 FR BOUND y(0,3)
 FR BOUND y(1,0)
 FR BOUND y(1,1)
 FR BOUND y(1,2)
 FR BOUND y(1,3)
 FR BOUND lambda
 FR BOUND s(0)
 FR BOUND s(1)
 FR BOUND s(2)
 FR BOUND s(3)
 FR BOUND s(4)
 FR BOUND s(5)
 FR BOUND s(6)
 FR BOUND s(7)
 FR BOUND g(0)
 FR BOUND g(1)
 FR BOUND g(2)
 FR BOUND g(3)
 FR BOUND g(4)
 FR BOUND g(5)
 FR BOUND offset(0)
 FR BOUND offset(1)
ENDATA
