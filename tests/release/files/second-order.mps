* form: bonferroni, layout: full, guarantee: safe
NAME conicgen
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
 L lambda_nonnegative(0)
 L lambda_nonnegative(1)
 L alpha_nonnegative(0)
 L alpha_nonnegative(1)
 L q_nonnegative(0,0)
 L q_nonnegative(0,1)
 L q_nonnegative(1,0)
 L q_nonnegative(1,1)
 L q_nonnegative(2,0)
 L q_nonnegative(2,1)
 L q_nonnegative(3,0)
 L q_nonnegative(3,1)
 L q_nonnegative(4,0)
 L q_nonnegative(4,1)
 L q_nonnegative(5,0)
 L q_nonnegative(5,1)
 L q_nonnegative(6,0)
 L q_nonnegative(6,1)
 L q_nonnegative(7,0)
 L q_nonnegative(7,1)
 L budget(0)
 L budget(1)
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
 E dual_norm(0,0)
 E dual_norm(0,1)
 E dual_norm(0,2)
 E dual_norm(0,3)
 E dual_norm(1,0)
 E dual_norm(1,1)
 E dual_norm(1,2)
 E dual_norm(1,3)
 L cone(0)
 L cone(1)
COLUMNS
 x(0) objective -3.0
 x(0) g_definition(0) -0.97
 x(0) g_definition(1) -0.09
 x(0) g_definition(2) -0.95
 x(0) g_definition(3) -0.52
 x(0) g_definition(4) -0.82
 x(0) g_definition(5) -0.84
 x(0) offset_definition(0) -0.92
 x(0) offset_definition(1) -0.88
 x(0) x_lower(0) -1.0
 x(0) x_upper(0) 1.0
 x(1) objective -2.0
 x(1) g_definition(0) -0.65
 x(1) g_definition(1) -0.71
 x(1) g_definition(2) -0.49
 x(1) g_definition(4) -0.22
 x(1) g_definition(5) -0.17
 x(1) offset_definition(0) -0.81
 x(1) offset_definition(1) -0.7
 x(1) x_lower(1) -1.0
 x(1) x_upper(1) 1.0
 x(2) objective -2.5
 x(2) g_definition(0) -0.06
 x(2) g_definition(1) -0.05
 x(2) g_definition(2) -0.77
 x(2) g_definition(3) -0.2
 x(2) g_definition(4) -0.36
 x(2) g_definition(5) -0.24
 x(2) offset_definition(0) -0.43
 x(2) offset_definition(1) -0.25
 x(2) x_lower(2) -1.0
 x(2) x_upper(2) 1.0
 x(3) objective -1.5
 x(3) g_definition(0) -0.21
 x(3) g_definition(1) -0.13
 x(3) g_definition(2) -0.78
 x(3) g_definition(3) -0.14
 x(3) g_definition(4) -0.23
 x(3) g_definition(5) -0.04
 x(3) offset_definition(0) -0.79
 x(3) offset_definition(1) -0.54
 x(3) x_lower(3) -1.0
 x(3) x_upper(3) 1.0
 lambda(0) lambda_nonnegative(0) -1.0
 lambda(0) budget(0) 0.02
 lambda(0) dual_norm(0,0) -1.0
 lambda(1) lambda_nonnegative(1) -1.0
 lambda(1) budget(1) 0.02
 lambda(1) dual_norm(1,0) -1.0
 alpha(0) alpha_nonnegative(0) -1.0
 alpha(0) budget(0) -0.15
 alpha(0) tail(0,0) 1.0
 alpha(0) tail(1,0) 1.0
 alpha(0) tail(2,0) 1.0
 alpha(0) tail(3,0) 1.0
 alpha(0) tail(4,0) 1.0
 alpha(0) tail(5,0) 1.0
 alpha(0) tail(6,0) 1.0
 alpha(0) tail(7,0) 1.0
 alpha(1) alpha_nonnegative(1) -1.0
 alpha(1) budget(1) -0.15
 alpha(1) tail(0,1) 1.0
 alpha(1) tail(1,1) 1.0
 alpha(1) tail(2,1) 1.0
 alpha(1) tail(3,1) 1.0
 alpha(1) tail(4,1) 1.0
 alpha(1) tail(5,1) 1.0
 alpha(1) tail(6,1) 1.0
 alpha(1) tail(7,1) 1.0
 q(0,0) q_nonnegative(0,0) -1.0
 q(0,0) budget(0) 0.125
 q(0,0) tail(0,0) -1.0
 q(0,1) q_nonnegative(0,1) -1.0
 q(0,1) budget(1) 0.125
 q(0,1) tail(0,1) -1.0
 q(1,0) q_nonnegative(1,0) -1.0
 q(1,0) budget(0) 0.125
 q(1,0) tail(1,0) -1.0
 q(1,1) q_nonnegative(1,1) -1.0
 q(1,1) budget(1) 0.125
 q(1,1) tail(1,1) -1.0
 q(2,0) q_nonnegative(2,0) -1.0
 q(2,0) budget(0) 0.125
 q(2,0) tail(2,0) -1.0
 q(2,1) q_nonnegative(2,1) -1.0
 q(2,1) budget(1) 0.125
 q(2,1) tail(2,1) -1.0
 q(3,0) q_nonnegative(3,0) -1.0
 q(3,0) budget(0) 0.125
 q(3,0) tail(3,0) -1.0
 q(3,1) q_nonnegative(3,1) -1.0
 q(3,1) budget(1) 0.125
 q(3,1) tail(3,1) -1.0
 q(4,0) q_nonnegative(4,0) -1.0
 q(4,0) budget(0) 0.125
 q(4,0) tail(4,0) -1.0
 q(4,1) q_nonnegative(4,1) -1.0
 q(4,1) budget(1) 0.125
 q(4,1) tail(4,1) -1.0
 q(5,0) q_nonnegative(5,0) -1.0
 q(5,0) budget(0) 0.125
 q(5,0) tail(5,0) -1.0
 q(5,1) q_nonnegative(5,1) -1.0
 q(5,1) budget(1) 0.125
 q(5,1) tail(5,1) -1.0
 q(6,0) q_nonnegative(6,0) -1.0
 q(6,0) budget(0) 0.125
 q(6,0) tail(6,0) -1.0
 q(6,1) q_nonnegative(6,1) -1.0
 q(6,1) budget(1) 0.125
 q(6,1) tail(6,1) -1.0
 q(7,0) q_nonnegative(7,0) -1.0
 q(7,0) budget(0) 0.125
 q(7,0) tail(7,0) -1.0
 q(7,1) q_nonnegative(7,1) -1.0
 q(7,1) budget(1) 0.125
 q(7,1) tail(7,1) -1.0
 g(0) g_definition(0) -1.0
 g(0) tail(0,0) -1.37
 g(0) tail(1,0) -1.87
 g(0) tail(2,0) -1.96
 g(0) tail(3,0) -1.6400000000000001
 g(0) tail(4,0) -1.92
 g(0) tail(5,0) -1.79
 g(0) tail(6,0) -1.25
 g(0) tail(7,0) -1.31
 g(0) dual_norm(0,1) -1.0
 g(1) g_definition(1) -1.0
 g(1) tail(0,0) -1.47
 g(1) tail(1,0) -1.16
 g(1) tail(2,0) -1.45
 g(1) tail(3,0) -1.33
 g(1) tail(4,0) -1.81
 g(1) tail(5,0) -1.88
 g(1) tail(6,0) -1.54
 g(1) tail(7,0) -1.8
 g(1) dual_norm(0,2) -1.0
 g(2) g_definition(2) -1.0
 g(2) tail(0,0) -1.3
 g(2) tail(1,0) -1.19
 g(2) tail(2,0) -1.6800000000000002
 g(2) tail(3,0) -1.76
 g(2) tail(4,0) -1.43
 g(2) tail(5,0) -1.7
 g(2) tail(6,0) -1.56
 g(2) tail(7,0) -1.01
 g(2) dual_norm(0,3) -1.0
 g(3) g_definition(3) -1.0
 g(3) tail(0,1) -1.37
 g(3) tail(1,1) -1.87
 g(3) tail(2,1) -1.96
 g(3) tail(3,1) -1.6400000000000001
 g(3) tail(4,1) -1.92
 g(3) tail(5,1) -1.79
 g(3) tail(6,1) -1.25
 g(3) tail(7,1) -1.31
 g(3) dual_norm(1,1) -1.0
 g(4) g_definition(4) -1.0
 g(4) tail(0,1) -1.47
 g(4) tail(1,1) -1.16
 g(4) tail(2,1) -1.45
 g(4) tail(3,1) -1.33
 g(4) tail(4,1) -1.81
 g(4) tail(5,1) -1.88
 g(4) tail(6,1) -1.54
 g(4) tail(7,1) -1.8
 g(4) dual_norm(1,2) -1.0
 g(5) g_definition(5) -1.0
 g(5) tail(0,1) -1.3
 g(5) tail(1,1) -1.19
 g(5) tail(2,1) -1.6800000000000002
 g(5) tail(3,1) -1.76
 g(5) tail(4,1) -1.43
 g(5) tail(5,1) -1.7
 g(5) tail(6,1) -1.56
 g(5) tail(7,1) -1.01
 g(5) dual_norm(1,3) -1.0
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
 slack(54) dual_norm(0,0) 1.0
 slack(55) dual_norm(0,1) 1.0
 slack(56) dual_norm(0,2) 1.0
 slack(57) dual_norm(0,3) 1.0
 slack(58) dual_norm(1,0) 1.0
 slack(59) dual_norm(1,1) 1.0
 slack(60) dual_norm(1,2) 1.0
 slack(61) dual_norm(1,3) 1.0
RHS
 RHS objective 2.0
 RHS g_definition(0) -0.45999999999999996
 RHS g_definition(1) 0.04999999999999999
 RHS g_definition(2) -0.18000000000000005
 RHS g_definition(3) -0.14
 RHS g_definition(4) 0.16999999999999998
 RHS g_definition(5) -0.26
 RHS offset_definition(0) -8.0
 RHS offset_definition(1) -7.0
 RHS x_upper(0) 3.0
 RHS x_upper(1) 3.0
 RHS x_upper(2) 3.0
 RHS x_upper(3) 3.0
BOUNDS
 FR BOUND x(0)
 FR BOUND x(1)
 FR BOUND x(2)
 FR BOUND x(3)
 FR BOUND lambda(0)
 FR BOUND lambda(1)
 FR BOUND alpha(0)
 FR BOUND alpha(1)
 FR BOUND q(0,0)
 FR BOUND q(0,1)
 FR BOUND q(1,0)
 FR BOUND q(1,1)
 FR BOUND q(2,0)
 FR BOUND q(2,1)
 FR BOUND q(3,0)
 FR BOUND q(3,1)
 FR BOUND q(4,0)
 FR BOUND q(4,1)
 FR BOUND q(5,0)
 FR BOUND q(5,1)
 FR BOUND q(6,0)
 FR BOUND q(6,1)
 FR BOUND q(7,0)
 FR BOUND q(7,1)
 FR BOUND g(0)
 FR BOUND g(1)
 FR BOUND g(2)
 FR BOUND g(3)
 FR BOUND g(4)
 FR BOUND g(5)
 FR BOUND offset(0)
 FR BOUND offset(1)
 FR BOUND slack(55)
 FR BOUND slack(56)
 FR BOUND slack(57)
 FR BOUND slack(59)
 FR BOUND slack(60)
 FR BOUND slack(61)
QCMATRIX cone(0)
 slack(54) slack(54) -1.0
 slack(55) slack(55) 1.0
 slack(56) slack(56) 1.0
 slack(57) slack(57) 1.0
QCMATRIX cone(1)
 slack(58) slack(58) -1.0
 slack(59) slack(59) 1.0
 slack(60) slack(60) 1.0
 slack(61) slack(61) 1.0
ENDATA
