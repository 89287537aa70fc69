* form: cvar_relax, layout: full, guarantee: relaxation
* cvar_relax is a relaxation for several rows, so its solution may break the
* joint constraint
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
 E r_eq_definition(0)
 E r_eq_definition(1)
 E recourse_eq(0,0,0)
 E recourse_eq(0,1,0)
 E recourse_eq(1,0,0)
 E recourse_eq(1,1,0)
 E recourse_eq(2,0,0)
 E recourse_eq(2,1,0)
 E recourse_eq(3,0,0)
 E recourse_eq(3,1,0)
 E recourse_eq(4,0,0)
 E recourse_eq(4,1,0)
 E recourse_eq(5,0,0)
 E recourse_eq(5,1,0)
 E recourse_eq(6,0,0)
 E recourse_eq(6,1,0)
 E recourse_eq(7,0,0)
 E recourse_eq(7,1,0)
 E stationarity(0,0,0)
 E stationarity(0,0,1)
 E stationarity(0,0,2)
 E stationarity(0,1,0)
 E stationarity(0,1,1)
 E stationarity(0,1,2)
 E stationarity(1,0,0)
 E stationarity(1,0,1)
 E stationarity(1,0,2)
 E stationarity(1,1,0)
 E stationarity(1,1,1)
 E stationarity(1,1,2)
 E stationarity(2,0,0)
 E stationarity(2,0,1)
 E stationarity(2,0,2)
 E stationarity(2,1,0)
 E stationarity(2,1,1)
 E stationarity(2,1,2)
 E stationarity(3,0,0)
 E stationarity(3,0,1)
 E stationarity(3,0,2)
 E stationarity(3,1,0)
 E stationarity(3,1,1)
 E stationarity(3,1,2)
 E stationarity(4,0,0)
 E stationarity(4,0,1)
 E stationarity(4,0,2)
 E stationarity(4,1,0)
 E stationarity(4,1,1)
 E stationarity(4,1,2)
 E stationarity(5,0,0)
 E stationarity(5,0,1)
 E stationarity(5,0,2)
 E stationarity(5,1,0)
 E stationarity(5,1,1)
 E stationarity(5,1,2)
 E stationarity(6,0,0)
 E stationarity(6,0,1)
 E stationarity(6,0,2)
 E stationarity(6,1,0)
 E stationarity(6,1,1)
 E stationarity(6,1,2)
 E stationarity(7,0,0)
 E stationarity(7,0,1)
 E stationarity(7,0,2)
 E stationarity(7,1,0)
 E stationarity(7,1,1)
 E stationarity(7,1,2)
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
 L y_lower(0,0,0)
 L y_lower(0,0,1)
 L y_lower(0,0,2)
 L y_lower(0,0,3)
 L y_lower(0,0,4)
 L y_lower(0,1,0)
 L y_lower(0,1,1)
 L y_lower(0,1,2)
 L y_lower(0,1,3)
 L y_lower(0,1,4)
 L y_lower(1,0,0)
 L y_lower(1,0,1)
 L y_lower(1,0,2)
 L y_lower(1,0,3)
 L y_lower(1,0,4)
 L y_lower(1,1,0)
 L y_lower(1,1,1)
 L y_lower(1,1,2)
 L y_lower(1,1,3)
 L y_lower(1,1,4)
 L y_lower(2,0,0)
 L y_lower(2,0,1)
 L y_lower(2,0,2)
 L y_lower(2,0,3)
 L y_lower(2,0,4)
 L y_lower(2,1,0)
 L y_lower(2,1,1)
 L y_lower(2,1,2)
 L y_lower(2,1,3)
 L y_lower(2,1,4)
 L y_lower(3,0,0)
 L y_lower(3,0,1)
 L y_lower(3,0,2)
 L y_lower(3,0,3)
 L y_lower(3,0,4)
 L y_lower(3,1,0)
 L y_lower(3,1,1)
 L y_lower(3,1,2)
 L y_lower(3,1,3)
 L y_lower(3,1,4)
 L y_lower(4,0,0)
 L y_lower(4,0,1)
 L y_lower(4,0,2)
 L y_lower(4,0,3)
 L y_lower(4,0,4)
 L y_lower(4,1,0)
 L y_lower(4,1,1)
 L y_lower(4,1,2)
 L y_lower(4,1,3)
 L y_lower(4,1,4)
 L y_lower(5,0,0)
 L y_lower(5,0,1)
 L y_lower(5,0,2)
 L y_lower(5,0,3)
 L y_lower(5,0,4)
 L y_lower(5,1,0)
 L y_lower(5,1,1)
 L y_lower(5,1,2)
 L y_lower(5,1,3)
 L y_lower(5,1,4)
 L y_lower(6,0,0)
 L y_lower(6,0,1)
 L y_lower(6,0,2)
 L y_lower(6,0,3)
 L y_lower(6,0,4)
 L y_lower(6,1,0)
 L y_lower(6,1,1)
 L y_lower(6,1,2)
 L y_lower(6,1,3)
 L y_lower(6,1,4)
 L y_lower(7,0,0)
 L y_lower(7,0,1)
 L y_lower(7,0,2)
 L y_lower(7,0,3)
 L y_lower(7,0,4)
 L y_lower(7,1,0)
 L y_lower(7,1,1)
 L y_lower(7,1,2)
 L y_lower(7,1,3)
 L y_lower(7,1,4)
 L y_upper(0,0,0)
 L y_upper(0,0,1)
 L y_upper(0,0,2)
 L y_upper(0,0,3)
 L y_upper(0,0,4)
 L y_upper(0,1,0)
 L y_upper(0,1,1)
 L y_upper(0,1,2)
 L y_upper(0,1,3)
 L y_upper(0,1,4)
 L y_upper(1,0,0)
 L y_upper(1,0,1)
 L y_upper(1,0,2)
 L y_upper(1,0,3)
 L y_upper(1,0,4)
 L y_upper(1,1,0)
 L y_upper(1,1,1)
 L y_upper(1,1,2)
 L y_upper(1,1,3)
 L y_upper(1,1,4)
 L y_upper(2,0,0)
 L y_upper(2,0,1)
 L y_upper(2,0,2)
 L y_upper(2,0,3)
 L y_upper(2,0,4)
 L y_upper(2,1,0)
 L y_upper(2,1,1)
 L y_upper(2,1,2)
 L y_upper(2,1,3)
 L y_upper(2,1,4)
 L y_upper(3,0,0)
 L y_upper(3,0,1)
 L y_upper(3,0,2)
 L y_upper(3,0,3)
 L y_upper(3,0,4)
 L y_upper(3,1,0)
 L y_upper(3,1,1)
 L y_upper(3,1,2)
 L y_upper(3,1,3)
 L y_upper(3,1,4)
 L y_upper(4,0,0)
 L y_upper(4,0,1)
 L y_upper(4,0,2)
 L y_upper(4,0,3)
 L y_upper(4,0,4)
 L y_upper(4,1,0)
 L y_upper(4,1,1)
 L y_upper(4,1,2)
 L y_upper(4,1,3)
 L y_upper(4,1,4)
 L y_upper(5,0,0)
 L y_upper(5,0,1)
 L y_upper(5,0,2)
 L y_upper(5,0,3)
 L y_upper(5,0,4)
 L y_upper(5,1,0)
 L y_upper(5,1,1)
 L y_upper(5,1,2)
 L y_upper(5,1,3)
 L y_upper(5,1,4)
 L y_upper(6,0,0)
 L y_upper(6,0,1)
 L y_upper(6,0,2)
 L y_upper(6,0,3)
 L y_upper(6,0,4)
 L y_upper(6,1,0)
 L y_upper(6,1,1)
 L y_upper(6,1,2)
 L y_upper(6,1,3)
 L y_upper(6,1,4)
 L y_upper(7,0,0)
 L y_upper(7,0,1)
 L y_upper(7,0,2)
 L y_upper(7,0,3)
 L y_upper(7,0,4)
 L y_upper(7,1,0)
 L y_upper(7,1,1)
 L y_upper(7,1,2)
 L y_upper(7,1,3)
 L y_upper(7,1,4)
 L dual_norm(0,0)
 L dual_norm(0,1)
 L dual_norm(1,0)
 L dual_norm(1,1)
 L dual_norm(2,0)
 L dual_norm(2,1)
 L dual_norm(3,0)
 L dual_norm(3,1)
 L dual_norm(4,0)
 L dual_norm(4,1)
 L dual_norm(5,0)
 L dual_norm(5,1)
 L dual_norm(6,0)
 L dual_norm(6,1)
 L dual_norm(7,0)
 L dual_norm(7,1)
 L dual_norm_upper(0,0,0)
 L dual_norm_upper(0,0,1)
 L dual_norm_upper(0,0,2)
 L dual_norm_upper(0,1,0)
 L dual_norm_upper(0,1,1)
 L dual_norm_upper(0,1,2)
 L dual_norm_upper(1,0,0)
 L dual_norm_upper(1,0,1)
 L dual_norm_upper(1,0,2)
 L dual_norm_upper(1,1,0)
 L dual_norm_upper(1,1,1)
 L dual_norm_upper(1,1,2)
 L dual_norm_upper(2,0,0)
 L dual_norm_upper(2,0,1)
 L dual_norm_upper(2,0,2)
 L dual_norm_upper(2,1,0)
 L dual_norm_upper(2,1,1)
 L dual_norm_upper(2,1,2)
 L dual_norm_upper(3,0,0)
 L dual_norm_upper(3,0,1)
 L dual_norm_upper(3,0,2)
 L dual_norm_upper(3,1,0)
 L dual_norm_upper(3,1,1)
 L dual_norm_upper(3,1,2)
 L dual_norm_upper(4,0,0)
 L dual_norm_upper(4,0,1)
 L dual_norm_upper(4,0,2)
 L dual_norm_upper(4,1,0)
 L dual_norm_upper(4,1,1)
 L dual_norm_upper(4,1,2)
 L dual_norm_upper(5,0,0)
 L dual_norm_upper(5,0,1)
 L dual_norm_upper(5,0,2)
 L dual_norm_upper(5,1,0)
 L dual_norm_upper(5,1,1)
 L dual_norm_upper(5,1,2)
 L dual_norm_upper(6,0,0)
 L dual_norm_upper(6,0,1)
 L dual_norm_upper(6,0,2)
 L dual_norm_upper(6,1,0)
 L dual_norm_upper(6,1,1)
 L dual_norm_upper(6,1,2)
 L dual_norm_upper(7,0,0)
 L dual_norm_upper(7,0,1)
 L dual_norm_upper(7,0,2)
 L dual_norm_upper(7,1,0)
 L dual_norm_upper(7,1,1)
 L dual_norm_upper(7,1,2)
 L dual_norm_lower(0,0,0)
 L dual_norm_lower(0,0,1)
 L dual_norm_lower(0,0,2)
 L dual_norm_lower(0,1,0)
 L dual_norm_lower(0,1,1)
 L dual_norm_lower(0,1,2)
 L dual_norm_lower(1,0,0)
 L dual_norm_lower(1,0,1)
 L dual_norm_lower(1,0,2)
 L dual_norm_lower(1,1,0)
 L dual_norm_lower(1,1,1)
 L dual_norm_lower(1,1,2)
 L dual_norm_lower(2,0,0)
 L dual_norm_lower(2,0,1)
 L dual_norm_lower(2,0,2)
 L dual_norm_lower(2,1,0)
 L dual_norm_lower(2,1,1)
 L dual_norm_lower(2,1,2)
 L dual_norm_lower(3,0,0)
 L dual_norm_lower(3,0,1)
 L dual_norm_lower(3,0,2)
 L dual_norm_lower(3,1,0)
 L dual_norm_lower(3,1,1)
 L dual_norm_lower(3,1,2)
 L dual_norm_lower(4,0,0)
 L dual_norm_lower(4,0,1)
 L dual_norm_lower(4,0,2)
 L dual_norm_lower(4,1,0)
 L dual_norm_lower(4,1,1)
 L dual_norm_lower(4,1,2)
 L dual_norm_lower(5,0,0)
 L dual_norm_lower(5,0,1)
 L dual_norm_lower(5,0,2)
 L dual_norm_lower(5,1,0)
 L dual_norm_lower(5,1,1)
 L dual_norm_lower(5,1,2)
 L dual_norm_lower(6,0,0)
 L dual_norm_lower(6,0,1)
 L dual_norm_lower(6,0,2)
 L dual_norm_lower(6,1,0)
 L dual_norm_lower(6,1,1)
 L dual_norm_lower(6,1,2)
 L dual_norm_lower(7,0,0)
 L dual_norm_lower(7,0,1)
 L dual_norm_lower(7,0,2)
 L dual_norm_lower(7,1,0)
 L dual_norm_lower(7,1,1)
 L dual_norm_lower(7,1,2)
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
COLUMNS
 x(0) objective 3.0
 x(0) g_definition(0) -0.97
 x(0) g_definition(1) -0.09
 x(0) g_definition(2) -0.95
 x(0) g_definition(3) -0.52
 x(0) g_definition(4) -0.82
 x(0) g_definition(5) -0.84
 x(0) offset_definition(0) -0.92
 x(0) offset_definition(1) -0.88
 x(0) r_eq_definition(0) 1.0
 x(0) r_eq_definition(1) 1.0
 x(0) x_lower(0) -1.0
 x(0) x_upper(0) 1.0
 x(1) objective 2.0
 x(1) g_definition(0) -0.65
 x(1) g_definition(1) -0.71
 x(1) g_definition(2) -0.49
 x(1) g_definition(4) -0.22
 x(1) g_definition(5) -0.17
 x(1) offset_definition(0) -0.81
 x(1) offset_definition(1) -0.7
 x(1) x_lower(1) -1.0
 x(1) x_upper(1) 1.0
 x(2) objective 2.5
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
 x(3) objective 1.5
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
 lambda(0) dual_norm(0,0) -1.0
 lambda(0) dual_norm(1,0) -1.0
 lambda(0) dual_norm(2,0) -1.0
 lambda(0) dual_norm(3,0) -1.0
 lambda(0) dual_norm(4,0) -1.0
 lambda(0) dual_norm(5,0) -1.0
 lambda(0) dual_norm(6,0) -1.0
 lambda(0) dual_norm(7,0) -1.0
 lambda(0) budget(0) 0.02
 lambda(1) lambda_nonnegative(1) -1.0
 lambda(1) dual_norm(0,1) -1.0
 lambda(1) dual_norm(1,1) -1.0
 lambda(1) dual_norm(2,1) -1.0
 lambda(1) dual_norm(3,1) -1.0
 lambda(1) dual_norm(4,1) -1.0
 lambda(1) dual_norm(5,1) -1.0
 lambda(1) dual_norm(6,1) -1.0
 lambda(1) dual_norm(7,1) -1.0
 lambda(1) budget(1) 0.02
 alpha(0) alpha_nonnegative(0) -1.0
 alpha(0) budget(0) -0.3
 alpha(0) tail(0,0) 1.0
 alpha(0) tail(1,0) 1.0
 alpha(0) tail(2,0) 1.0
 alpha(0) tail(3,0) 1.0
 alpha(0) tail(4,0) 1.0
 alpha(0) tail(5,0) 1.0
 alpha(0) tail(6,0) 1.0
 alpha(0) tail(7,0) 1.0
 alpha(1) alpha_nonnegative(1) -1.0
 alpha(1) budget(1) -0.3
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
 g(0) stationarity(0,0,0) 1.0
 g(0) stationarity(1,0,0) 1.0
 g(0) stationarity(2,0,0) 1.0
 g(0) stationarity(3,0,0) 1.0
 g(0) stationarity(4,0,0) 1.0
 g(0) stationarity(5,0,0) 1.0
 g(0) stationarity(6,0,0) 1.0
 g(0) stationarity(7,0,0) 1.0
 g(1) g_definition(1) -1.0
 g(1) stationarity(0,0,1) 1.0
 g(1) stationarity(1,0,1) 1.0
 g(1) stationarity(2,0,1) 1.0
 g(1) stationarity(3,0,1) 1.0
 g(1) stationarity(4,0,1) 1.0
 g(1) stationarity(5,0,1) 1.0
 g(1) stationarity(6,0,1) 1.0
 g(1) stationarity(7,0,1) 1.0
 g(2) g_definition(2) -1.0
 g(2) stationarity(0,0,2) 1.0
 g(2) stationarity(1,0,2) 1.0
 g(2) stationarity(2,0,2) 1.0
 g(2) stationarity(3,0,2) 1.0
 g(2) stationarity(4,0,2) 1.0
 g(2) stationarity(5,0,2) 1.0
 g(2) stationarity(6,0,2) 1.0
 g(2) stationarity(7,0,2) 1.0
 g(3) g_definition(3) -1.0
 g(3) stationarity(0,1,0) 1.0
 g(3) stationarity(1,1,0) 1.0
 g(3) stationarity(2,1,0) 1.0
 g(3) stationarity(3,1,0) 1.0
 g(3) stationarity(4,1,0) 1.0
 g(3) stationarity(5,1,0) 1.0
 g(3) stationarity(6,1,0) 1.0
 g(3) stationarity(7,1,0) 1.0
 g(4) g_definition(4) -1.0
 g(4) stationarity(0,1,1) 1.0
 g(4) stationarity(1,1,1) 1.0
 g(4) stationarity(2,1,1) 1.0
 g(4) stationarity(3,1,1) 1.0
 g(4) stationarity(4,1,1) 1.0
 g(4) stationarity(5,1,1) 1.0
 g(4) stationarity(6,1,1) 1.0
 g(4) stationarity(7,1,1) 1.0
 g(5) g_definition(5) -1.0
 g(5) stationarity(0,1,2) 1.0
 g(5) stationarity(1,1,2) 1.0
 g(5) stationarity(2,1,2) 1.0
 g(5) stationarity(3,1,2) 1.0
 g(5) stationarity(4,1,2) 1.0
 g(5) stationarity(5,1,2) 1.0
 g(5) stationarity(6,1,2) 1.0
 g(5) stationarity(7,1,2) 1.0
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
 y(0,0,0) recourse_eq(0,0,0) 1.0
 y(0,0,0) stationarity(0,0,0) -0.15
 y(0,0,0) stationarity(0,0,1) -0.435
 y(0,0,0) stationarity(0,0,2) -0.08
 y(0,0,0) y_lower(0,0,0) -1.0
 y(0,0,0) y_upper(0,0,0) 1.0
 y(0,0,1) recourse_eq(0,0,0) 1.0
 y(0,0,1) stationarity(0,0,0) -0.095
 y(0,0,1) stationarity(0,0,1) -0.48
 y(0,0,1) stationarity(0,0,2) -0.225
 y(0,0,1) y_lower(0,0,1) -1.0
 y(0,0,1) y_upper(0,0,1) 1.0
 y(0,0,2) recourse_eq(0,0,0) 1.0
 y(0,0,2) stationarity(0,0,0) -0.34
 y(0,0,2) stationarity(0,0,1) -0.32
 y(0,0,2) stationarity(0,0,2) -0.165
 y(0,0,2) y_lower(0,0,2) -1.0
 y(0,0,2) y_upper(0,0,2) 1.0
 y(0,0,3) recourse_eq(0,0,0) 1.0
 y(0,0,3) stationarity(0,0,0) -0.38
 y(0,0,3) stationarity(0,0,1) -0.46
 y(0,0,3) stationarity(0,0,2) -0.405
 y(0,0,3) y_lower(0,0,3) -1.0
 y(0,0,3) y_upper(0,0,3) 1.0
 y(0,0,4) recourse_eq(0,0,0) 1.0
 y(0,0,4) stationarity(0,0,0) -0.215
 y(0,0,4) stationarity(0,0,1) -0.395
 y(0,0,4) stationarity(0,0,2) -0.44
 y(0,0,4) y_lower(0,0,4) -1.0
 y(0,0,4) y_upper(0,0,4) 1.0
 y(0,1,0) recourse_eq(0,1,0) 1.0
 y(0,1,0) stationarity(0,1,0) -0.35
 y(0,1,0) stationarity(0,1,1) -0.125
 y(0,1,0) stationarity(0,1,2) -0.27
 y(0,1,0) y_lower(0,1,0) -1.0
 y(0,1,0) y_upper(0,1,0) 1.0
 y(0,1,1) recourse_eq(0,1,0) 1.0
 y(0,1,1) stationarity(0,1,0) -0.28
 y(0,1,1) stationarity(0,1,1) -0.155
 y(0,1,1) stationarity(0,1,2) -0.4
 y(0,1,1) y_lower(0,1,1) -1.0
 y(0,1,1) y_upper(0,1,1) 1.0
 y(0,1,2) recourse_eq(0,1,0) 1.0
 y(0,1,2) stationarity(0,1,0) -0.005
 y(0,1,2) stationarity(0,1,1) -0.485
 y(0,1,2) stationarity(0,1,2) -0.325
 y(0,1,2) y_lower(0,1,2) -1.0
 y(0,1,2) y_upper(0,1,2) 1.0
 y(0,1,3) recourse_eq(0,1,0) 1.0
 y(0,1,3) stationarity(0,1,0) -0.03
 y(0,1,3) stationarity(0,1,1) -0.105
 y(0,1,3) stationarity(0,1,2) -0.045
 y(0,1,3) y_lower(0,1,3) -1.0
 y(0,1,3) y_upper(0,1,3) 1.0
 y(0,1,4) recourse_eq(0,1,0) 1.0
 y(0,1,4) stationarity(0,1,0) -0.355
 y(0,1,4) stationarity(0,1,1) -0.025
 y(0,1,4) stationarity(0,1,2) -0.065
 y(0,1,4) y_lower(0,1,4) -1.0
 y(0,1,4) y_upper(0,1,4) 1.0
 y(1,0,0) recourse_eq(1,0,0) 1.0
 y(1,0,0) stationarity(1,0,0) -0.15
 y(1,0,0) stationarity(1,0,1) -0.435
 y(1,0,0) stationarity(1,0,2) -0.08
 y(1,0,0) y_lower(1,0,0) -1.0
 y(1,0,0) y_upper(1,0,0) 1.0
 y(1,0,1) recourse_eq(1,0,0) 1.0
 y(1,0,1) stationarity(1,0,0) -0.095
 y(1,0,1) stationarity(1,0,1) -0.48
 y(1,0,1) stationarity(1,0,2) -0.225
 y(1,0,1) y_lower(1,0,1) -1.0
 y(1,0,1) y_upper(1,0,1) 1.0
 y(1,0,2) recourse_eq(1,0,0) 1.0
 y(1,0,2) stationarity(1,0,0) -0.34
 y(1,0,2) stationarity(1,0,1) -0.32
 y(1,0,2) stationarity(1,0,2) -0.165
 y(1,0,2) y_lower(1,0,2) -1.0
 y(1,0,2) y_upper(1,0,2) 1.0
 y(1,0,3) recourse_eq(1,0,0) 1.0
 y(1,0,3) stationarity(1,0,0) -0.38
 y(1,0,3) stationarity(1,0,1) -0.46
 y(1,0,3) stationarity(1,0,2) -0.405
 y(1,0,3) y_lower(1,0,3) -1.0
 y(1,0,3) y_upper(1,0,3) 1.0
 y(1,0,4) recourse_eq(1,0,0) 1.0
 y(1,0,4) stationarity(1,0,0) -0.215
 y(1,0,4) stationarity(1,0,1) -0.395
 y(1,0,4) stationarity(1,0,2) -0.44
 y(1,0,4) y_lower(1,0,4) -1.0
 y(1,0,4) y_upper(1,0,4) 1.0
 y(1,1,0) recourse_eq(1,1,0) 1.0
 y(1,1,0) stationarity(1,1,0) -0.35
 y(1,1,0) stationarity(1,1,1) -0.125
 y(1,1,0) stationarity(1,1,2) -0.27
 y(1,1,0) y_lower(1,1,0) -1.0
 y(1,1,0) y_upper(1,1,0) 1.0
 y(1,1,1) recourse_eq(1,1,0) 1.0
 y(1,1,1) stationarity(1,1,0) -0.28
 y(1,1,1) stationarity(1,1,1) -0.155
 y(1,1,1) stationarity(1,1,2) -0.4
 y(1,1,1) y_lower(1,1,1) -1.0
 y(1,1,1) y_upper(1,1,1) 1.0
 y(1,1,2) recourse_eq(1,1,0) 1.0
 y(1,1,2) stationarity(1,1,0) -0.005
 y(1,1,2) stationarity(1,1,1) -0.485
 y(1,1,2) stationarity(1,1,2) -0.325
 y(1,1,2) y_lower(1,1,2) -1.0
 y(1,1,2) y_upper(1,1,2) 1.0
 y(1,1,3) recourse_eq(1,1,0) 1.0
 y(1,1,3) stationarity(1,1,0) -0.03
 y(1,1,3) stationarity(1,1,1) -0.105
 y(1,1,3) stationarity(1,1,2) -0.045
 y(1,1,3) y_lower(1,1,3) -1.0
 y(1,1,3) y_upper(1,1,3) 1.0
 y(1,1,4) recourse_eq(1,1,0) 1.0
 y(1,1,4) stationarity(1,1,0) -0.355
 y(1,1,4) stationarity(1,1,1) -0.025
 y(1,1,4) stationarity(1,1,2) -0.065
 y(1,1,4) y_lower(1,1,4) -1.0
 y(1,1,4) y_upper(1,1,4) 1.0
 y(2,0,0) recourse_eq(2,0,0) 1.0
 y(2,0,0) stationarity(2,0,0) -0.15
 y(2,0,0) stationarity(2,0,1) -0.435
 y(2,0,0) stationarity(2,0,2) -0.08
 y(2,0,0) y_lower(2,0,0) -1.0
 y(2,0,0) y_upper(2,0,0) 1.0
 y(2,0,1) recourse_eq(2,0,0) 1.0
 y(2,0,1) stationarity(2,0,0) -0.095
 y(2,0,1) stationarity(2,0,1) -0.48
 y(2,0,1) stationarity(2,0,2) -0.225
 y(2,0,1) y_lower(2,0,1) -1.0
 y(2,0,1) y_upper(2,0,1) 1.0
 y(2,0,2) recourse_eq(2,0,0) 1.0
 y(2,0,2) stationarity(2,0,0) -0.34
 y(2,0,2) stationarity(2,0,1) -0.32
 y(2,0,2) stationarity(2,0,2) -0.165
 y(2,0,2) y_lower(2,0,2) -1.0
 y(2,0,2) y_upper(2,0,2) 1.0
 y(2,0,3) recourse_eq(2,0,0) 1.0
 y(2,0,3) stationarity(2,0,0) -0.38
 y(2,0,3) stationarity(2,0,1) -0.46
 y(2,0,3) stationarity(2,0,2) -0.405
 y(2,0,3) y_lower(2,0,3) -1.0
 y(2,0,3) y_upper(2,0,3) 1.0
 y(2,0,4) recourse_eq(2,0,0) 1.0
 y(2,0,4) stationarity(2,0,0) -0.215
 y(2,0,4) stationarity(2,0,1) -0.395
 y(2,0,4) stationarity(2,0,2) -0.44
 y(2,0,4) y_lower(2,0,4) -1.0
 y(2,0,4) y_upper(2,0,4) 1.0
 y(2,1,0) recourse_eq(2,1,0) 1.0
 y(2,1,0) stationarity(2,1,0) -0.35
 y(2,1,0) stationarity(2,1,1) -0.125
 y(2,1,0) stationarity(2,1,2) -0.27
 y(2,1,0) y_lower(2,1,0) -1.0
 y(2,1,0) y_upper(2,1,0) 1.0
 y(2,1,1) recourse_eq(2,1,0) 1.0
 y(2,1,1) stationarity(2,1,0) -0.28
 y(2,1,1) stationarity(2,1,1) -0.155
 y(2,1,1) stationarity(2,1,2) -0.4
 y(2,1,1) y_lower(2,1,1) -1.0
 y(2,1,1) y_upper(2,1,1) 1.0
 y(2,1,2) recourse_eq(2,1,0) 1.0
 y(2,1,2) stationarity(2,1,0) -0.005
 y(2,1,2) stationarity(2,1,1) -0.485
 y(2,1,2) stationarity(2,1,2) -0.325
 y(2,1,2) y_lower(2,1,2) -1.0
 y(2,1,2) y_upper(2,1,2) 1.0
 y(2,1,3) recourse_eq(2,1,0) 1.0
 y(2,1,3) stationarity(2,1,0) -0.03
 y(2,1,3) stationarity(2,1,1) -0.105
 y(2,1,3) stationarity(2,1,2) -0.045
 y(2,1,3) y_lower(2,1,3) -1.0
 y(2,1,3) y_upper(2,1,3) 1.0
 y(2,1,4) recourse_eq(2,1,0) 1.0
 y(2,1,4) stationarity(2,1,0) -0.355
 y(2,1,4) stationarity(2,1,1) -0.025
 y(2,1,4) stationarity(2,1,2) -0.065
 y(2,1,4) y_lower(2,1,4) -1.0
 y(2,1,4) y_upper(2,1,4) 1.0
 y(3,0,0) recourse_eq(3,0,0) 1.0
 y(3,0,0) stationarity(3,0,0) -0.15
 y(3,0,0) stationarity(3,0,1) -0.435
 y(3,0,0) stationarity(3,0,2) -0.08
 y(3,0,0) y_lower(3,0,0) -1.0
 y(3,0,0) y_upper(3,0,0) 1.0
 y(3,0,1) recourse_eq(3,0,0) 1.0
 y(3,0,1) stationarity(3,0,0) -0.095
 y(3,0,1) stationarity(3,0,1) -0.48
 y(3,0,1) stationarity(3,0,2) -0.225
 y(3,0,1) y_lower(3,0,1) -1.0
 y(3,0,1) y_upper(3,0,1) 1.0
 y(3,0,2) recourse_eq(3,0,0) 1.0
 y(3,0,2) stationarity(3,0,0) -0.34
 y(3,0,2) stationarity(3,0,1) -0.32
 y(3,0,2) stationarity(3,0,2) -0.165
 y(3,0,2) y_lower(3,0,2) -1.0
 y(3,0,2) y_upper(3,0,2) 1.0
 y(3,0,3) recourse_eq(3,0,0) 1.0
 y(3,0,3) stationarity(3,0,0) -0.38
 y(3,0,3) stationarity(3,0,1) -0.46
 y(3,0,3) stationarity(3,0,2) -0.405
 y(3,0,3) y_lower(3,0,3) -1.0
 y(3,0,3) y_upper(3,0,3) 1.0
 y(3,0,4) recourse_eq(3,0,0) 1.0
 y(3,0,4) stationarity(3,0,0) -0.215
 y(3,0,4) stationarity(3,0,1) -0.395
 y(3,0,4) stationarity(3,0,2) -0.44
 y(3,0,4) y_lower(3,0,4) -1.0
 y(3,0,4) y_upper(3,0,4) 1.0
 y(3,1,0) recourse_eq(3,1,0) 1.0
 y(3,1,0) stationarity(3,1,0) -0.35
 y(3,1,0) stationarity(3,1,1) -0.125
 y(3,1,0) stationarity(3,1,2) -0.27
 y(3,1,0) y_lower(3,1,0) -1.0
 y(3,1,0) y_upper(3,1,0) 1.0
 y(3,1,1) recourse_eq(3,1,0) 1.0
 y(3,1,1) stationarity(3,1,0) -0.28
 y(3,1,1) stationarity(3,1,1) -0.155
 y(3,1,1) stationarity(3,1,2) -0.4
 y(3,1,1) y_lower(3,1,1) -1.0
 y(3,1,1) y_upper(3,1,1) 1.0
 y(3,1,2) recourse_eq(3,1,0) 1.0
 y(3,1,2) stationarity(3,1,0) -0.005
 y(3,1,2) stationarity(3,1,1) -0.485
 y(3,1,2) stationarity(3,1,2) -0.325
 y(3,1,2) y_lower(3,1,2) -1.0
 y(3,1,2) y_upper(3,1,2) 1.0
 y(3,1,3) recourse_eq(3,1,0) 1.0
 y(3,1,3) stationarity(3,1,0) -0.03
 y(3,1,3) stationarity(3,1,1) -0.105
 y(3,1,3) stationarity(3,1,2) -0.045
 y(3,1,3) y_lower(3,1,3) -1.0
 y(3,1,3) y_upper(3,1,3) 1.0
 y(3,1,4) recourse_eq(3,1,0) 1.0
 y(3,1,4) stationarity(3,1,0) -0.355
 y(3,1,4) stationarity(3,1,1) -0.025
 y(3,1,4) stationarity(3,1,2) -0.065
 y(3,1,4) y_lower(3,1,4) -1.0
 y(3,1,4) y_upper(3,1,4) 1.0
 y(4,0,0) recourse_eq(4,0,0) 1.0
 y(4,0,0) stationarity(4,0,0) -0.15
 y(4,0,0) stationarity(4,0,1) -0.435
 y(4,0,0) stationarity(4,0,2) -0.08
 y(4,0,0) y_lower(4,0,0) -1.0
 y(4,0,0) y_upper(4,0,0) 1.0
 y(4,0,1) recourse_eq(4,0,0) 1.0
 y(4,0,1) stationarity(4,0,0) -0.095
 y(4,0,1) stationarity(4,0,1) -0.48
 y(4,0,1) stationarity(4,0,2) -0.225
 y(4,0,1) y_lower(4,0,1) -1.0
 y(4,0,1) y_upper(4,0,1) 1.0
 y(4,0,2) recourse_eq(4,0,0) 1.0
 y(4,0,2) stationarity(4,0,0) -0.34
 y(4,0,2) stationarity(4,0,1) -0.32
 y(4,0,2) stationarity(4,0,2) -0.165
 y(4,0,2) y_lower(4,0,2) -1.0
 y(4,0,2) y_upper(4,0,2) 1.0
 y(4,0,3) recourse_eq(4,0,0) 1.0
 y(4,0,3) stationarity(4,0,0) -0.38
 y(4,0,3) stationarity(4,0,1) -0.46
 y(4,0,3) stationarity(4,0,2) -0.405
 y(4,0,3) y_lower(4,0,3) -1.0
 y(4,0,3) y_upper(4,0,3) 1.0
 y(4,0,4) recourse_eq(4,0,0) 1.0
 y(4,0,4) stationarity(4,0,0) -0.215
 y(4,0,4) stationarity(4,0,1) -0.395
 y(4,0,4) stationarity(4,0,2) -0.44
 y(4,0,4) y_lower(4,0,4) -1.0
 y(4,0,4) y_upper(4,0,4) 1.0
 y(4,1,0) recourse_eq(4,1,0) 1.0
 y(4,1,0) stationarity(4,1,0) -0.35
 y(4,1,0) stationarity(4,1,1) -0.125
 y(4,1,0) stationarity(4,1,2) -0.27
 y(4,1,0) y_lower(4,1,0) -1.0
 y(4,1,0) y_upper(4,1,0) 1.0
 y(4,1,1) recourse_eq(4,1,0) 1.0
 y(4,1,1) stationarity(4,1,0) -0.28
 y(4,1,1) stationarity(4,1,1) -0.155
 y(4,1,1) stationarity(4,1,2) -0.4
 y(4,1,1) y_lower(4,1,1) -1.0
 y(4,1,1) y_upper(4,1,1) 1.0
 y(4,1,2) recourse_eq(4,1,0) 1.0
 y(4,1,2) stationarity(4,1,0) -0.005
 y(4,1,2) stationarity(4,1,1) -0.485
 y(4,1,2) stationarity(4,1,2) -0.325
 y(4,1,2) y_lower(4,1,2) -1.0
 y(4,1,2) y_upper(4,1,2) 1.0
 y(4,1,3) recourse_eq(4,1,0) 1.0
 y(4,1,3) stationarity(4,1,0) -0.03
 y(4,1,3) stationarity(4,1,1) -0.105
 y(4,1,3) stationarity(4,1,2) -0.045
 y(4,1,3) y_lower(4,1,3) -1.0
 y(4,1,3) y_upper(4,1,3) 1.0
 y(4,1,4) recourse_eq(4,1,0) 1.0
 y(4,1,4) stationarity(4,1,0) -0.355
 y(4,1,4) stationarity(4,1,1) -0.025
 y(4,1,4) stationarity(4,1,2) -0.065
 y(4,1,4) y_lower(4,1,4) -1.0
 y(4,1,4) y_upper(4,1,4) 1.0
 y(5,0,0) recourse_eq(5,0,0) 1.0
 y(5,0,0) stationarity(5,0,0) -0.15
 y(5,0,0) stationarity(5,0,1) -0.435
 y(5,0,0) stationarity(5,0,2) -0.08
 y(5,0,0) y_lower(5,0,0) -1.0
 y(5,0,0) y_upper(5,0,0) 1.0
 y(5,0,1) recourse_eq(5,0,0) 1.0
 y(5,0,1) stationarity(5,0,0) -0.095
 y(5,0,1) stationarity(5,0,1) -0.48
 y(5,0,1) stationarity(5,0,2) -0.225
 y(5,0,1) y_lower(5,0,1) -1.0
 y(5,0,1) y_upper(5,0,1) 1.0
 y(5,0,2) recourse_eq(5,0,0) 1.0
 y(5,0,2) stationarity(5,0,0) -0.34
 y(5,0,2) stationarity(5,0,1) -0.32
 y(5,0,2) stationarity(5,0,2) -0.165
 y(5,0,2) y_lower(5,0,2) -1.0
 y(5,0,2) y_upper(5,0,2) 1.0
 y(5,0,3) recourse_eq(5,0,0) 1.0
 y(5,0,3) stationarity(5,0,0) -0.38
 y(5,0,3) stationarity(5,0,1) -0.46
 y(5,0,3) stationarity(5,0,2) -0.405
 y(5,0,3) y_lower(5,0,3) -1.0
 y(5,0,3) y_upper(5,0,3) 1.0
 y(5,0,4) recourse_eq(5,0,0) 1.0
 y(5,0,4) stationarity(5,0,0) -0.215
 y(5,0,4) stationarity(5,0,1) -0.395
 y(5,0,4) stationarity(5,0,2) -0.44
 y(5,0,4) y_lower(5,0,4) -1.0
 y(5,0,4) y_upper(5,0,4) 1.0
 y(5,1,0) recourse_eq(5,1,0) 1.0
 y(5,1,0) stationarity(5,1,0) -0.35
 y(5,1,0) stationarity(5,1,1) -0.125
 y(5,1,0) stationarity(5,1,2) -0.27
 y(5,1,0) y_lower(5,1,0) -1.0
 y(5,1,0) y_upper(5,1,0) 1.0
 y(5,1,1) recourse_eq(5,1,0) 1.0
 y(5,1,1) stationarity(5,1,0) -0.28
 y(5,1,1) stationarity(5,1,1) -0.155
 y(5,1,1) stationarity(5,1,2) -0.4
 y(5,1,1) y_lower(5,1,1) -1.0
 y(5,1,1) y_upper(5,1,1) 1.0
 y(5,1,2) recourse_eq(5,1,0) 1.0
 y(5,1,2) stationarity(5,1,0) -0.005
 y(5,1,2) stationarity(5,1,1) -0.485
 y(5,1,2) stationarity(5,1,2) -0.325
 y(5,1,2) y_lower(5,1,2) -1.0
 y(5,1,2) y_upper(5,1,2) 1.0
 y(5,1,3) recourse_eq(5,1,0) 1.0
 y(5,1,3) stationarity(5,1,0) -0.03
 y(5,1,3) stationarity(5,1,1) -0.105
 y(5,1,3) stationarity(5,1,2) -0.045
 y(5,1,3) y_lower(5,1,3) -1.0
 y(5,1,3) y_upper(5,1,3) 1.0
 y(5,1,4) recourse_eq(5,1,0) 1.0
 y(5,1,4) stationarity(5,1,0) -0.355
 y(5,1,4) stationarity(5,1,1) -0.025
 y(5,1,4) stationarity(5,1,2) -0.065
 y(5,1,4) y_lower(5,1,4) -1.0
 y(5,1,4) y_upper(5,1,4) 1.0
 y(6,0,0) recourse_eq(6,0,0) 1.0
 y(6,0,0) stationarity(6,0,0) -0.15
 y(6,0,0) stationarity(6,0,1) -0.435
 y(6,0,0) stationarity(6,0,2) -0.08
 y(6,0,0) y_lower(6,0,0) -1.0
 y(6,0,0) y_upper(6,0,0) 1.0
 y(6,0,1) recourse_eq(6,0,0) 1.0
 y(6,0,1) stationarity(6,0,0) -0.095
 y(6,0,1) stationarity(6,0,1) -0.48
 y(6,0,1) stationarity(6,0,2) -0.225
 y(6,0,1) y_lower(6,0,1) -1.0
 y(6,0,1) y_upper(6,0,1) 1.0
 y(6,0,2) recourse_eq(6,0,0) 1.0
 y(6,0,2) stationarity(6,0,0) -0.34
 y(6,0,2) stationarity(6,0,1) -0.32
 y(6,0,2) stationarity(6,0,2) -0.165
 y(6,0,2) y_lower(6,0,2) -1.0
 y(6,0,2) y_upper(6,0,2) 1.0
 y(6,0,3) recourse_eq(6,0,0) 1.0
 y(6,0,3) stationarity(6,0,0) -0.38
 y(6,0,3) stationarity(6,0,1) -0.46
 y(6,0,3) stationarity(6,0,2) -0.405
 y(6,0,3) y_lower(6,0,3) -1.0
 y(6,0,3) y_upper(6,0,3) 1.0
 y(6,0,4) recourse_eq(6,0,0) 1.0
 y(6,0,4) stationarity(6,0,0) -0.215
 y(6,0,4) stationarity(6,0,1) -0.395
 y(6,0,4) stationarity(6,0,2) -0.44
 y(6,0,4) y_lower(6,0,4) -1.0
 y(6,0,4) y_upper(6,0,4) 1.0
 y(6,1,0) recourse_eq(6,1,0) 1.0
 y(6,1,0) stationarity(6,1,0) -0.35
 y(6,1,0) stationarity(6,1,1) -0.125
 y(6,1,0) stationarity(6,1,2) -0.27
 y(6,1,0) y_lower(6,1,0) -1.0
 y(6,1,0) y_upper(6,1,0) 1.0
 y(6,1,1) recourse_eq(6,1,0) 1.0
 y(6,1,1) stationarity(6,1,0) -0.28
 y(6,1,1) stationarity(6,1,1) -0.155
 y(6,1,1) stationarity(6,1,2) -0.4
 y(6,1,1) y_lower(6,1,1) -1.0
 y(6,1,1) y_upper(6,1,1) 1.0
 y(6,1,2) recourse_eq(6,1,0) 1.0
 y(6,1,2) stationarity(6,1,0) -0.005
 y(6,1,2) stationarity(6,1,1) -0.485
 y(6,1,2) stationarity(6,1,2) -0.325
 y(6,1,2) y_lower(6,1,2) -1.0
 y(6,1,2) y_upper(6,1,2) 1.0
 y(6,1,3) recourse_eq(6,1,0) 1.0
 y(6,1,3) stationarity(6,1,0) -0.03
 y(6,1,3) stationarity(6,1,1) -0.105
 y(6,1,3) stationarity(6,1,2) -0.045
 y(6,1,3) y_lower(6,1,3) -1.0
 y(6,1,3) y_upper(6,1,3) 1.0
 y(6,1,4) recourse_eq(6,1,0) 1.0
 y(6,1,4) stationarity(6,1,0) -0.355
 y(6,1,4) stationarity(6,1,1) -0.025
 y(6,1,4) stationarity(6,1,2) -0.065
 y(6,1,4) y_lower(6,1,4) -1.0
 y(6,1,4) y_upper(6,1,4) 1.0
 y(7,0,0) recourse_eq(7,0,0) 1.0
 y(7,0,0) stationarity(7,0,0) -0.15
 y(7,0,0) stationarity(7,0,1) -0.435
 y(7,0,0) stationarity(7,0,2) -0.08
 y(7,0,0) y_lower(7,0,0) -1.0
 y(7,0,0) y_upper(7,0,0) 1.0
 y(7,0,1) recourse_eq(7,0,0) 1.0
 y(7,0,1) stationarity(7,0,0) -0.095
 y(7,0,1) stationarity(7,0,1) -0.48
 y(7,0,1) stationarity(7,0,2) -0.225
 y(7,0,1) y_lower(7,0,1) -1.0
 y(7,0,1) y_upper(7,0,1) 1.0
 y(7,0,2) recourse_eq(7,0,0) 1.0
 y(7,0,2) stationarity(7,0,0) -0.34
 y(7,0,2) stationarity(7,0,1) -0.32
 y(7,0,2) stationarity(7,0,2) -0.165
 y(7,0,2) y_lower(7,0,2) -1.0
 y(7,0,2) y_upper(7,0,2) 1.0
 y(7,0,3) recourse_eq(7,0,0) 1.0
 y(7,0,3) stationarity(7,0,0) -0.38
 y(7,0,3) stationarity(7,0,1) -0.46
 y(7,0,3) stationarity(7,0,2) -0.405
 y(7,0,3) y_lower(7,0,3) -1.0
 y(7,0,3) y_upper(7,0,3) 1.0
 y(7,0,4) recourse_eq(7,0,0) 1.0
 y(7,0,4) stationarity(7,0,0) -0.215
 y(7,0,4) stationarity(7,0,1) -0.395
 y(7,0,4) stationarity(7,0,2) -0.44
 y(7,0,4) y_lower(7,0,4) -1.0
 y(7,0,4) y_upper(7,0,4) 1.0
 y(7,1,0) recourse_eq(7,1,0) 1.0
 y(7,1,0) stationarity(7,1,0) -0.35
 y(7,1,0) stationarity(7,1,1) -0.125
 y(7,1,0) stationarity(7,1,2) -0.27
 y(7,1,0) y_lower(7,1,0) -1.0
 y(7,1,0) y_upper(7,1,0) 1.0
 y(7,1,1) recourse_eq(7,1,0) 1.0
 y(7,1,1) stationarity(7,1,0) -0.28
 y(7,1,1) stationarity(7,1,1) -0.155
 y(7,1,1) stationarity(7,1,2) -0.4
 y(7,1,1) y_lower(7,1,1) -1.0
 y(7,1,1) y_upper(7,1,1) 1.0
 y(7,1,2) recourse_eq(7,1,0) 1.0
 y(7,1,2) stationarity(7,1,0) -0.005
 y(7,1,2) stationarity(7,1,1) -0.485
 y(7,1,2) stationarity(7,1,2) -0.325
 y(7,1,2) y_lower(7,1,2) -1.0
 y(7,1,2) y_upper(7,1,2) 1.0
 y(7,1,3) recourse_eq(7,1,0) 1.0
 y(7,1,3) stationarity(7,1,0) -0.03
 y(7,1,3) stationarity(7,1,1) -0.105
 y(7,1,3) stationarity(7,1,2) -0.045
 y(7,1,3) y_lower(7,1,3) -1.0
 y(7,1,3) y_upper(7,1,3) 1.0
 y(7,1,4) recourse_eq(7,1,0) 1.0
 y(7,1,4) stationarity(7,1,0) -0.355
 y(7,1,4) stationarity(7,1,1) -0.025
 y(7,1,4) stationarity(7,1,2) -0.065
 y(7,1,4) y_lower(7,1,4) -1.0
 y(7,1,4) y_upper(7,1,4) 1.0
 r_eq(0) r_eq_definition(0) -1.0
 r_eq(0) recourse_eq(0,0,0) -1.0
 r_eq(0) recourse_eq(1,0,0) -1.0
 r_eq(0) recourse_eq(2,0,0) -1.0
 r_eq(0) recourse_eq(3,0,0) -1.0
 r_eq(0) recourse_eq(4,0,0) -1.0
 r_eq(0) recourse_eq(5,0,0) -1.0
 r_eq(0) recourse_eq(6,0,0) -1.0
 r_eq(0) recourse_eq(7,0,0) -1.0
 r_eq(1) r_eq_definition(1) -1.0
 r_eq(1) recourse_eq(0,1,0) -1.0
 r_eq(1) recourse_eq(1,1,0) -1.0
 r_eq(1) recourse_eq(2,1,0) -1.0
 r_eq(1) recourse_eq(3,1,0) -1.0
 r_eq(1) recourse_eq(4,1,0) -1.0
 r_eq(1) recourse_eq(5,1,0) -1.0
 r_eq(1) recourse_eq(6,1,0) -1.0
 r_eq(1) recourse_eq(7,1,0) -1.0
 v(0,0,0) stationarity(0,0,0) -1.0
 v(0,0,0) dual_norm_upper(0,0,0) 1.0
 v(0,0,0) dual_norm_lower(0,0,0) -1.0
 v(0,0,0) tail(0,0) -1.37
 v(0,0,1) stationarity(0,0,1) -1.0
 v(0,0,1) dual_norm_upper(0,0,1) 1.0
 v(0,0,1) dual_norm_lower(0,0,1) -1.0
 v(0,0,1) tail(0,0) -1.47
 v(0,0,2) stationarity(0,0,2) -1.0
 v(0,0,2) dual_norm_upper(0,0,2) 1.0
 v(0,0,2) dual_norm_lower(0,0,2) -1.0
 v(0,0,2) tail(0,0) -1.3
 v(0,1,0) stationarity(0,1,0) -1.0
 v(0,1,0) dual_norm_upper(0,1,0) 1.0
 v(0,1,0) dual_norm_lower(0,1,0) -1.0
 v(0,1,0) tail(0,1) -1.37
 v(0,1,1) stationarity(0,1,1) -1.0
 v(0,1,1) dual_norm_upper(0,1,1) 1.0
 v(0,1,1) dual_norm_lower(0,1,1) -1.0
 v(0,1,1) tail(0,1) -1.47
 v(0,1,2) stationarity(0,1,2) -1.0
 v(0,1,2) dual_norm_upper(0,1,2) 1.0
 v(0,1,2) dual_norm_lower(0,1,2) -1.0
 v(0,1,2) tail(0,1) -1.3
 v(1,0,0) stationarity(1,0,0) -1.0
 v(1,0,0) dual_norm_upper(1,0,0) 1.0
 v(1,0,0) dual_norm_lower(1,0,0) -1.0
 v(1,0,0) tail(1,0) -1.87
 v(1,0,1) stationarity(1,0,1) -1.0
 v(1,0,1) dual_norm_upper(1,0,1) 1.0
 v(1,0,1) dual_norm_lower(1,0,1) -1.0
 v(1,0,1) tail(1,0) -1.16
 v(1,0,2) stationarity(1,0,2) -1.0
 v(1,0,2) dual_norm_upper(1,0,2) 1.0
 v(1,0,2) dual_norm_lower(1,0,2) -1.0
 v(1,0,2) tail(1,0) -1.19
 v(1,1,0) stationarity(1,1,0) -1.0
 v(1,1,0) dual_norm_upper(1,1,0) 1.0
 v(1,1,0) dual_norm_lower(1,1,0) -1.0
 v(1,1,0) tail(1,1) -1.87
 v(1,1,1) stationarity(1,1,1) -1.0
 v(1,1,1) dual_norm_upper(1,1,1) 1.0
 v(1,1,1) dual_norm_lower(1,1,1) -1.0
 v(1,1,1) tail(1,1) -1.16
 v(1,1,2) stationarity(1,1,2) -1.0
 v(1,1,2) dual_norm_upper(1,1,2) 1.0
 v(1,1,2) dual_norm_lower(1,1,2) -1.0
 v(1,1,2) tail(1,1) -1.19
 v(2,0,0) stationarity(2,0,0) -1.0
 v(2,0,0) dual_norm_upper(2,0,0) 1.0
 v(2,0,0) dual_norm_lower(2,0,0) -1.0
 v(2,0,0) tail(2,0) -1.96
 v(2,0,1) stationarity(2,0,1) -1.0
 v(2,0,1) dual_norm_upper(2,0,1) 1.0
 v(2,0,1) dual_norm_lower(2,0,1) -1.0
 v(2,0,1) tail(2,0) -1.45
 v(2,0,2) stationarity(2,0,2) -1.0
 v(2,0,2) dual_norm_upper(2,0,2) 1.0
 v(2,0,2) dual_norm_lower(2,0,2) -1.0
 v(2,0,2) tail(2,0) -1.6800000000000002
 v(2,1,0) stationarity(2,1,0) -1.0
 v(2,1,0) dual_norm_upper(2,1,0) 1.0
 v(2,1,0) dual_norm_lower(2,1,0) -1.0
 v(2,1,0) tail(2,1) -1.96
 v(2,1,1) stationarity(2,1,1) -1.0
 v(2,1,1) dual_norm_upper(2,1,1) 1.0
 v(2,1,1) dual_norm_lower(2,1,1) -1.0
 v(2,1,1) tail(2,1) -1.45
 v(2,1,2) stationarity(2,1,2) -1.0
 v(2,1,2) dual_norm_upper(2,1,2) 1.0
 v(2,1,2) dual_norm_lower(2,1,2) -1.0
 v(2,1,2) tail(2,1) -1.6800000000000002
 v(3,0,0) stationarity(3,0,0) -1.0
 v(3,0,0) dual_norm_upper(3,0,0) 1.0
 v(3,0,0) dual_norm_lower(3,0,0) -1.0
 v(3,0,0) tail(3,0) -1.6400000000000001
 v(3,0,1) stationarity(3,0,1) -1.0
 v(3,0,1) dual_norm_upper(3,0,1) 1.0
 v(3,0,1) dual_norm_lower(3,0,1) -1.0
 v(3,0,1) tail(3,0) -1.33
 v(3,0,2) stationarity(3,0,2) -1.0
 v(3,0,2) dual_norm_upper(3,0,2) 1.0
 v(3,0,2) dual_norm_lower(3,0,2) -1.0
 v(3,0,2) tail(3,0) -1.76
 v(3,1,0) stationarity(3,1,0) -1.0
 v(3,1,0) dual_norm_upper(3,1,0) 1.0
 v(3,1,0) dual_norm_lower(3,1,0) -1.0
 v(3,1,0) tail(3,1) -1.6400000000000001
 v(3,1,1) stationarity(3,1,1) -1.0
 v(3,1,1) dual_norm_upper(3,1,1) 1.0
 v(3,1,1) dual_norm_lower(3,1,1) -1.0
 v(3,1,1) tail(3,1) -1.33
 v(3,1,2) stationarity(3,1,2) -1.0
 v(3,1,2) dual_norm_upper(3,1,2) 1.0
 v(3,1,2) dual_norm_lower(3,1,2) -1.0
 v(3,1,2) tail(3,1) -1.76
 v(4,0,0) stationarity(4,0,0) -1.0
 v(4,0,0) dual_norm_upper(4,0,0) 1.0
 v(4,0,0) dual_norm_lower(4,0,0) -1.0
 v(4,0,0) tail(4,0) -1.92
 v(4,0,1) stationarity(4,0,1) -1.0
 v(4,0,1) dual_norm_upper(4,0,1) 1.0
 v(4,0,1) dual_norm_lower(4,0,1) -1.0
 v(4,0,1) tail(4,0) -1.81
 v(4,0,2) stationarity(4,0,2) -1.0
 v(4,0,2) dual_norm_upper(4,0,2) 1.0
 v(4,0,2) dual_norm_lower(4,0,2) -1.0
 v(4,0,2) tail(4,0) -1.43
 v(4,1,0) stationarity(4,1,0) -1.0
 v(4,1,0) dual_norm_upper(4,1,0) 1.0
 v(4,1,0) dual_norm_lower(4,1,0) -1.0
 v(4,1,0) tail(4,1) -1.92
 v(4,1,1) stationarity(4,1,1) -1.0
 v(4,1,1) dual_norm_upper(4,1,1) 1.0
 v(4,1,1) dual_norm_lower(4,1,1) -1.0
 v(4,1,1) tail(4,1) -1.81
 v(4,1,2) stationarity(4,1,2) -1.0
 v(4,1,2) dual_norm_upper(4,1,2) 1.0
 v(4,1,2) dual_norm_lower(4,1,2) -1.0
 v(4,1,2) tail(4,1) -1.43
 v(5,0,0) stationarity(5,0,0) -1.0
 v(5,0,0) dual_norm_upper(5,0,0) 1.0
 v(5,0,0) dual_norm_lower(5,0,0) -1.0
 v(5,0,0) tail(5,0) -1.79
 v(5,0,1) stationarity(5,0,1) -1.0
 v(5,0,1) dual_norm_upper(5,0,1) 1.0
 v(5,0,1) dual_norm_lower(5,0,1) -1.0
 v(5,0,1) tail(5,0) -1.88
 v(5,0,2) stationarity(5,0,2) -1.0
 v(5,0,2) dual_norm_upper(5,0,2) 1.0
 v(5,0,2) dual_norm_lower(5,0,2) -1.0
 v(5,0,2) tail(5,0) -1.7
 v(5,1,0) stationarity(5,1,0) -1.0
 v(5,1,0) dual_norm_upper(5,1,0) 1.0
 v(5,1,0) dual_norm_lower(5,1,0) -1.0
 v(5,1,0) tail(5,1) -1.79
 v(5,1,1) stationarity(5,1,1) -1.0
 v(5,1,1) dual_norm_upper(5,1,1) 1.0
 v(5,1,1) dual_norm_lower(5,1,1) -1.0
 v(5,1,1) tail(5,1) -1.88
 v(5,1,2) stationarity(5,1,2) -1.0
 v(5,1,2) dual_norm_upper(5,1,2) 1.0
 v(5,1,2) dual_norm_lower(5,1,2) -1.0
 v(5,1,2) tail(5,1) -1.7
 v(6,0,0) stationarity(6,0,0) -1.0
 v(6,0,0) dual_norm_upper(6,0,0) 1.0
 v(6,0,0) dual_norm_lower(6,0,0) -1.0
 v(6,0,0) tail(6,0) -1.25
 v(6,0,1) stationarity(6,0,1) -1.0
 v(6,0,1) dual_norm_upper(6,0,1) 1.0
 v(6,0,1) dual_norm_lower(6,0,1) -1.0
 v(6,0,1) tail(6,0) -1.54
 v(6,0,2) stationarity(6,0,2) -1.0
 v(6,0,2) dual_norm_upper(6,0,2) 1.0
 v(6,0,2) dual_norm_lower(6,0,2) -1.0
 v(6,0,2) tail(6,0) -1.56
 v(6,1,0) stationarity(6,1,0) -1.0
 v(6,1,0) dual_norm_upper(6,1,0) 1.0
 v(6,1,0) dual_norm_lower(6,1,0) -1.0
 v(6,1,0) tail(6,1) -1.25
 v(6,1,1) stationarity(6,1,1) -1.0
 v(6,1,1) dual_norm_upper(6,1,1) 1.0
 v(6,1,1) dual_norm_lower(6,1,1) -1.0
 v(6,1,1) tail(6,1) -1.54
 v(6,1,2) stationarity(6,1,2) -1.0
 v(6,1,2) dual_norm_upper(6,1,2) 1.0
 v(6,1,2) dual_norm_lower(6,1,2) -1.0
 v(6,1,2) tail(6,1) -1.56
 v(7,0,0) stationarity(7,0,0) -1.0
 v(7,0,0) dual_norm_upper(7,0,0) 1.0
 v(7,0,0) dual_norm_lower(7,0,0) -1.0
 v(7,0,0) tail(7,0) -1.31
 v(7,0,1) stationarity(7,0,1) -1.0
 v(7,0,1) dual_norm_upper(7,0,1) 1.0
 v(7,0,1) dual_norm_lower(7,0,1) -1.0
 v(7,0,1) tail(7,0) -1.8
 v(7,0,2) stationarity(7,0,2) -1.0
 v(7,0,2) dual_norm_upper(7,0,2) 1.0
 v(7,0,2) dual_norm_lower(7,0,2) -1.0
 v(7,0,2) tail(7,0) -1.01
 v(7,1,0) stationarity(7,1,0) -1.0
 v(7,1,0) dual_norm_upper(7,1,0) 1.0
 v(7,1,0) dual_norm_lower(7,1,0) -1.0
 v(7,1,0) tail(7,1) -1.31
 v(7,1,1) stationarity(7,1,1) -1.0
 v(7,1,1) dual_norm_upper(7,1,1) 1.0
 v(7,1,1) dual_norm_lower(7,1,1) -1.0
 v(7,1,1) tail(7,1) -1.8
 v(7,1,2) stationarity(7,1,2) -1.0
 v(7,1,2) dual_norm_upper(7,1,2) 1.0
 v(7,1,2) dual_norm_lower(7,1,2) -1.0
 v(7,1,2) tail(7,1) -1.01
 dual_norm_terms(0,0,0) dual_norm(0,0) 1.0
 dual_norm_terms(0,0,0) dual_norm_upper(0,0,0) -1.0
 dual_norm_terms(0,0,0) dual_norm_lower(0,0,0) -1.0
 dual_norm_terms(0,0,1) dual_norm(0,0) 1.0
 dual_norm_terms(0,0,1) dual_norm_upper(0,0,1) -1.0
 dual_norm_terms(0,0,1) dual_norm_lower(0,0,1) -1.0
 dual_norm_terms(0,0,2) dual_norm(0,0) 1.0
 dual_norm_terms(0,0,2) dual_norm_upper(0,0,2) -1.0
 dual_norm_terms(0,0,2) dual_norm_lower(0,0,2) -1.0
 dual_norm_terms(0,1,0) dual_norm(0,1) 1.0
 dual_norm_terms(0,1,0) dual_norm_upper(0,1,0) -1.0
 dual_norm_terms(0,1,0) dual_norm_lower(0,1,0) -1.0
 dual_norm_terms(0,1,1) dual_norm(0,1) 1.0
 dual_norm_terms(0,1,1) dual_norm_upper(0,1,1) -1.0
 dual_norm_terms(0,1,1) dual_norm_lower(0,1,1) -1.0
 dual_norm_terms(0,1,2) dual_norm(0,1) 1.0
 dual_norm_terms(0,1,2) dual_norm_upper(0,1,2) -1.0
 dual_norm_terms(0,1,2) dual_norm_lower(0,1,2) -1.0
 dual_norm_terms(1,0,0) dual_norm(1,0) 1.0
 dual_norm_terms(1,0,0) dual_norm_upper(1,0,0) -1.0
 dual_norm_terms(1,0,0) dual_norm_lower(1,0,0) -1.0
 dual_norm_terms(1,0,1) dual_norm(1,0) 1.0
 dual_norm_terms(1,0,1) dual_norm_upper(1,0,1) -1.0
 dual_norm_terms(1,0,1) dual_norm_lower(1,0,1) -1.0
 dual_norm_terms(1,0,2) dual_norm(1,0) 1.0
 dual_norm_terms(1,0,2) dual_norm_upper(1,0,2) -1.0
 dual_norm_terms(1,0,2) dual_norm_lower(1,0,2) -1.0
 dual_norm_terms(1,1,0) dual_norm(1,1) 1.0
 dual_norm_terms(1,1,0) dual_norm_upper(1,1,0) -1.0
 dual_norm_terms(1,1,0) dual_norm_lower(1,1,0) -1.0
 dual_norm_terms(1,1,1) dual_norm(1,1) 1.0
 dual_norm_terms(1,1,1) dual_norm_upper(1,1,1) -1.0
 dual_norm_terms(1,1,1) dual_norm_lower(1,1,1) -1.0
 dual_norm_terms(1,1,2) dual_norm(1,1) 1.0
 dual_norm_terms(1,1,2) dual_norm_upper(1,1,2) -1.0
 dual_norm_terms(1,1,2) dual_norm_lower(1,1,2) -1.0
 dual_norm_terms(2,0,0) dual_norm(2,0) 1.0
 dual_norm_terms(2,0,0) dual_norm_upper(2,0,0) -1.0
 dual_norm_terms(2,0,0) dual_norm_lower(2,0,0) -1.0
 dual_norm_terms(2,0,1) dual_norm(2,0) 1.0
 dual_norm_terms(2,0,1) dual_norm_upper(2,0,1) -1.0
 dual_norm_terms(2,0,1) dual_norm_lower(2,0,1) -1.0
 dual_norm_terms(2,0,2) dual_norm(2,0) 1.0
 dual_norm_terms(2,0,2) dual_norm_upper(2,0,2) -1.0
 dual_norm_terms(2,0,2) dual_norm_lower(2,0,2) -1.0
 dual_norm_terms(2,1,0) dual_norm(2,1) 1.0
 dual_norm_terms(2,1,0) dual_norm_upper(2,1,0) -1.0
 dual_norm_terms(2,1,0) dual_norm_lower(2,1,0) -1.0
 dual_norm_terms(2,1,1) dual_norm(2,1) 1.0
 dual_norm_terms(2,1,1) dual_norm_upper(2,1,1) -1.0
 dual_norm_terms(2,1,1) dual_norm_lower(2,1,1) -1.0
 dual_norm_terms(2,1,2) dual_norm(2,1) 1.0
 dual_norm_terms(2,1,2) dual_norm_upper(2,1,2) -1.0
 dual_norm_terms(2,1,2) dual_norm_lower(2,1,2) -1.0
 dual_norm_terms(3,0,0) dual_norm(3,0) 1.0
 dual_norm_terms(3,0,0) dual_norm_upper(3,0,0) -1.0
 dual_norm_terms(3,0,0) dual_norm_lower(3,0,0) -1.0
 dual_norm_terms(3,0,1) dual_norm(3,0) 1.0
 dual_norm_terms(3,0,1) dual_norm_upper(3,0,1) -1.0
 dual_norm_terms(3,0,1) dual_norm_lower(3,0,1) -1.0
 dual_norm_terms(3,0,2) dual_norm(3,0) 1.0
 dual_norm_terms(3,0,2) dual_norm_upper(3,0,2) -1.0
 dual_norm_terms(3,0,2) dual_norm_lower(3,0,2) -1.0
 dual_norm_terms(3,1,0) dual_norm(3,1) 1.0
 dual_norm_terms(3,1,0) dual_norm_upper(3,1,0) -1.0
 dual_norm_terms(3,1,0) dual_norm_lower(3,1,0) -1.0
 dual_norm_terms(3,1,1) dual_norm(3,1) 1.0
 dual_norm_terms(3,1,1) dual_norm_upper(3,1,1) -1.0
 dual_norm_terms(3,1,1) dual_norm_lower(3,1,1) -1.0
 dual_norm_terms(3,1,2) dual_norm(3,1) 1.0
 dual_norm_terms(3,1,2) dual_norm_upper(3,1,2) -1.0
 dual_norm_terms(3,1,2) dual_norm_lower(3,1,2) -1.0
 dual_norm_terms(4,0,0) dual_norm(4,0) 1.0
 dual_norm_terms(4,0,0) dual_norm_upper(4,0,0) -1.0
 dual_norm_terms(4,0,0) dual_norm_lower(4,0,0) -1.0
 dual_norm_terms(4,0,1) dual_norm(4,0) 1.0
 dual_norm_terms(4,0,1) dual_norm_upper(4,0,1) -1.0
 dual_norm_terms(4,0,1) dual_norm_lower(4,0,1) -1.0
 dual_norm_terms(4,0,2) dual_norm(4,0) 1.0
 dual_norm_terms(4,0,2) dual_norm_upper(4,0,2) -1.0
 dual_norm_terms(4,0,2) dual_norm_lower(4,0,2) -1.0
 dual_norm_terms(4,1,0) dual_norm(4,1) 1.0
 dual_norm_terms(4,1,0) dual_norm_upper(4,1,0) -1.0
 dual_norm_terms(4,1,0) dual_norm_lower(4,1,0) -1.0
 dual_norm_terms(4,1,1) dual_norm(4,1) 1.0
 dual_norm_terms(4,1,1) dual_norm_upper(4,1,1) -1.0
 dual_norm_terms(4,1,1) dual_norm_lower(4,1,1) -1.0
 dual_norm_terms(4,1,2) dual_norm(4,1) 1.0
 dual_norm_terms(4,1,2) dual_norm_upper(4,1,2) -1.0
 dual_norm_terms(4,1,2) dual_norm_lower(4,1,2) -1.0
 dual_norm_terms(5,0,0) dual_norm(5,0) 1.0
 dual_norm_terms(5,0,0) dual_norm_upper(5,0,0) -1.0
 dual_norm_terms(5,0,0) dual_norm_lower(5,0,0) -1.0
 dual_norm_terms(5,0,1) dual_norm(5,0) 1.0
 dual_norm_terms(5,0,1) dual_norm_upper(5,0,1) -1.0
 dual_norm_terms(5,0,1) dual_norm_lower(5,0,1) -1.0
 dual_norm_terms(5,0,2) dual_norm(5,0) 1.0
 dual_norm_terms(5,0,2) dual_norm_upper(5,0,2) -1.0
 dual_norm_terms(5,0,2) dual_norm_lower(5,0,2) -1.0
 dual_norm_terms(5,1,0) dual_norm(5,1) 1.0
 dual_norm_terms(5,1,0) dual_norm_upper(5,1,0) -1.0
 dual_norm_terms(5,1,0) dual_norm_lower(5,1,0) -1.0
 dual_norm_terms(5,1,1) dual_norm(5,1) 1.0
 dual_norm_terms(5,1,1) dual_norm_upper(5,1,1) -1.0
 dual_norm_terms(5,1,1) dual_norm_lower(5,1,1) -1.0
 dual_norm_terms(5,1,2) dual_norm(5,1) 1.0
 dual_norm_terms(5,1,2) dual_norm_upper(5,1,2) -1.0
 dual_norm_terms(5,1,2) dual_norm_lower(5,1,2) -1.0
 dual_norm_terms(6,0,0) dual_norm(6,0) 1.0
 dual_norm_terms(6,0,0) dual_norm_upper(6,0,0) -1.0
 dual_norm_terms(6,0,0) dual_norm_lower(6,0,0) -1.0
 dual_norm_terms(6,0,1) dual_norm(6,0) 1.0
 dual_norm_terms(6,0,1) dual_norm_upper(6,0,1) -1.0
 dual_norm_terms(6,0,1) dual_norm_lower(6,0,1) -1.0
 dual_norm_terms(6,0,2) dual_norm(6,0) 1.0
 dual_norm_terms(6,0,2) dual_norm_upper(6,0,2) -1.0
 dual_norm_terms(6,0,2) dual_norm_lower(6,0,2) -1.0
 dual_norm_terms(6,1,0) dual_norm(6,1) 1.0
 dual_norm_terms(6,1,0) dual_norm_upper(6,1,0) -1.0
 dual_norm_terms(6,1,0) dual_norm_lower(6,1,0) -1.0
 dual_norm_terms(6,1,1) dual_norm(6,1) 1.0
 dual_norm_terms(6,1,1) dual_norm_upper(6,1,1) -1.0
 dual_norm_terms(6,1,1) dual_norm_lower(6,1,1) -1.0
 dual_norm_terms(6,1,2) dual_norm(6,1) 1.0
 dual_norm_terms(6,1,2) dual_norm_upper(6,1,2) -1.0
 dual_norm_terms(6,1,2) dual_norm_lower(6,1,2) -1.0
 dual_norm_terms(7,0,0) dual_norm(7,0) 1.0
 dual_norm_terms(7,0,0) dual_norm_upper(7,0,0) -1.0
 dual_norm_terms(7,0,0) dual_norm_lower(7,0,0) -1.0
 dual_norm_terms(7,0,1) dual_norm(7,0) 1.0
 dual_norm_terms(7,0,1) dual_norm_upper(7,0,1) -1.0
 dual_norm_terms(7,0,1) dual_norm_lower(7,0,1) -1.0
 dual_norm_terms(7,0,2) dual_norm(7,0) 1.0
 dual_norm_terms(7,0,2) dual_norm_upper(7,0,2) -1.0
 dual_norm_terms(7,0,2) dual_norm_lower(7,0,2) -1.0
 dual_norm_terms(7,1,0) dual_norm(7,1) 1.0
 dual_norm_terms(7,1,0) dual_norm_upper(7,1,0) -1.0
 dual_norm_terms(7,1,0) dual_norm_lower(7,1,0) -1.0
 dual_norm_terms(7,1,1) dual_norm(7,1) 1.0
 dual_norm_terms(7,1,1) dual_norm_upper(7,1,1) -1.0
 dual_norm_terms(7,1,1) dual_norm_lower(7,1,1) -1.0
 dual_norm_terms(7,1,2) dual_norm(7,1) 1.0
 dual_norm_terms(7,1,2) dual_norm_upper(7,1,2) -1.0
 dual_norm_terms(7,1,2) dual_norm_lower(7,1,2) -1.0
RHS
 RHS g_definition(0) -0.45999999999999996
 RHS g_definition(1) 0.04999999999999999
 RHS g_definition(2) -0.18000000000000005
 RHS g_definition(3) -0.14
 RHS g_definition(4) 0.16999999999999998
 RHS g_definition(5) -0.26
 RHS offset_definition(0) -8.0
 RHS offset_definition(1) -7.0
 RHS r_eq_definition(0) -1.0
 RHS r_eq_definition(1) -1.0
 RHS x_upper(0) 3.0
 RHS x_upper(1) 3.0
 RHS x_upper(2) 3.0
 RHS x_upper(3) 3.0
 RHS y_upper(0,0,0) 2.0
 RHS y_upper(0,0,1) 2.0
 RHS y_upper(0,0,2) 2.0
 RHS y_upper(0,0,3) 2.0
 RHS y_upper(0,0,4) 2.0
 RHS y_upper(0,1,0) 2.0
 RHS y_upper(0,1,1) 2.0
 RHS y_upper(0,1,2) 2.0
 RHS y_upper(0,1,3) 2.0
 RHS y_upper(0,1,4) 2.0
 RHS y_upper(1,0,0) 2.0
 RHS y_upper(1,0,1) 2.0
 RHS y_upper(1,0,2) 2.0
 RHS y_upper(1,0,3) 2.0
 RHS y_upper(1,0,4) 2.0
 RHS y_upper(1,1,0) 2.0
 RHS y_upper(1,1,1) 2.0
 RHS y_upper(1,1,2) 2.0
 RHS y_upper(1,1,3) 2.0
 RHS y_upper(1,1,4) 2.0
 RHS y_upper(2,0,0) 2.0
 RHS y_upper(2,0,1) 2.0
 RHS y_upper(2,0,2) 2.0
 RHS y_upper(2,0,3) 2.0
 RHS y_upper(2,0,4) 2.0
 RHS y_upper(2,1,0) 2.0
 RHS y_upper(2,1,1) 2.0
 RHS y_upper(2,1,2) 2.0
 RHS y_upper(2,1,3) 2.0
 RHS y_upper(2,1,4) 2.0
 RHS y_upper(3,0,0) 2.0
 RHS y_upper(3,0,1) 2.0
 RHS y_upper(3,0,2) 2.0
 RHS y_upper(3,0,3) 2.0
 RHS y_upper(3,0,4) 2.0
 RHS y_upper(3,1,0) 2.0
 RHS y_upper(3,1,1) 2.0
 RHS y_upper(3,1,2) 2.0
 RHS y_upper(3,1,3) 2.0
 RHS y_upper(3,1,4) 2.0
 RHS y_upper(4,0,0) 2.0
 RHS y_upper(4,0,1) 2.0
 RHS y_upper(4,0,2) 2.0
 RHS y_upper(4,0,3) 2.0
 RHS y_upper(4,0,4) 2.0
 RHS y_upper(4,1,0) 2.0
 RHS y_upper(4,1,1) 2.0
 RHS y_upper(4,1,2) 2.0
 RHS y_upper(4,1,3) 2.0
 RHS y_upper(4,1,4) 2.0
 RHS y_upper(5,0,0) 2.0
 RHS y_upper(5,0,1) 2.0
 RHS y_upper(5,0,2) 2.0
 RHS y_upper(5,0,3) 2.0
 RHS y_upper(5,0,4) 2.0
 RHS y_upper(5,1,0) 2.0
 RHS y_upper(5,1,1) 2.0
 RHS y_upper(5,1,2) 2.0
 RHS y_upper(5,1,3) 2.0
 RHS y_upper(5,1,4) 2.0
 RHS y_upper(6,0,0) 2.0
 RHS y_upper(6,0,1) 2.0
 RHS y_upper(6,0,2) 2.0
 RHS y_upper(6,0,3) 2.0
 RHS y_upper(6,0,4) 2.0
 RHS y_upper(6,1,0) 2.0
 RHS y_upper(6,1,1) 2.0
 RHS y_upper(6,1,2) 2.0
 RHS y_upper(6,1,3) 2.0
 RHS y_upper(6,1,4) 2.0
 RHS y_upper(7,0,0) 2.0
 RHS y_upper(7,0,1) 2.0
 RHS y_upper(7,0,2) 2.0
 RHS y_upper(7,0,3) 2.0
 RHS y_upper(7,0,4) 2.0
 RHS y_upper(7,1,0) 2.0
 RHS y_upper(7,1,1) 2.0
 RHS y_upper(7,1,2) 2.0
 RHS y_upper(7,1,3) 2.0
 RHS y_upper(7,1,4) 2.0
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
 FR BOUND y(0,0,0)
 FR BOUND y(0,0,1)
 FR BOUND y(0,0,2)
 FR BOUND y(0,0,3)
 FR BOUND y(0,0,4)
 FR BOUND y(0,1,0)
 FR BOUND y(0,1,1)
 FR BOUND y(0,1,2)
 FR BOUND y(0,1,3)
 FR BOUND y(0,1,4)
 FR BOUND y(1,0,0)
 FR BOUND y(1,0,1)
 FR BOUND y(1,0,2)
 FR BOUND y(1,0,3)
 FR BOUND y(1,0,4)
 FR BOUND y(1,1,0)
 FR BOUND y(1,1,1)
 FR BOUND y(1,1,2)
 FR BOUND y(1,1,3)
 FR BOUND y(1,1,4)
 FR BOUND y(2,0,0)
 FR BOUND y(2,0,1)
 FR BOUND y(2,0,2)
 FR BOUND y(2,0,3)
 FR BOUND y(2,0,4)
 FR BOUND y(2,1,0)
 FR BOUND y(2,1,1)
 FR BOUND y(2,1,2)
 FR BOUND y(2,1,3)
 FR BOUND y(2,1,4)
 FR BOUND y(3,0,0)
 FR BOUND y(3,0,1)
 FR BOUND y(3,0,2)
 FR BOUND y(3,0,3)
 FR BOUND y(3,0,4)
 FR BOUND y(3,1,0)
 FR BOUND y(3,1,1)
 FR BOUND y(3,1,2)
 FR BOUND y(3,1,3)
 FR BOUND y(3,1,4)
 FR BOUND y(4,0,0)
 FR BOUND y(4,0,1)
 FR BOUND y(4,0,2)
 FR BOUND y(4,0,3)
 FR BOUND y(4,0,4)
 FR BOUND y(4,1,0)
 FR BOUND y(4,1,1)
 FR BOUND y(4,1,2)
 FR BOUND y(4,1,3)
 FR BOUND y(4,1,4)
 FR BOUND y(5,0,0)
 FR BOUND y(5,0,1)
 FR BOUND y(5,0,2)
 FR BOUND y(5,0,3)
 FR BOUND y(5,0,4)
 FR BOUND y(5,1,0)
 FR BOUND y(5,1,1)
 FR BOUND y(5,1,2)
 FR BOUND y(5,1,3)
 FR BOUND y(5,1,4)
 FR BOUND y(6,0,0)
 FR BOUND y(6,0,1)
 FR BOUND y(6,0,2)
 FR BOUND y(6,0,3)
 FR BOUND y(6,0,4)
 FR BOUND y(6,1,0)
 FR BOUND y(6,1,1)
 FR BOUND y(6,1,2)
 FR BOUND y(6,1,3)
 FR BOUND y(6,1,4)
 FR BOUND y(7,0,0)
 FR BOUND y(7,0,1)
 FR BOUND y(7,0,2)
 FR BOUND y(7,0,3)
 FR BOUND y(7,0,4)
 FR BOUND y(7,1,0)
 FR BOUND y(7,1,1)
 FR BOUND y(7,1,2)
 FR BOUND y(7,1,3)
 FR BOUND y(7,1,4)
 FR BOUND r_eq(0)
 FR BOUND r_eq(1)
 FR BOUND v(0,0,0)
 FR BOUND v(0,0,1)
 FR BOUND v(0,0,2)
 FR BOUND v(0,1,0)
 FR BOUND v(0,1,1)
 FR BOUND v(0,1,2)
 FR BOUND v(1,0,0)
 FR BOUND v(1,0,1)
 FR BOUND v(1,0,2)
 FR BOUND v(1,1,0)
 FR BOUND v(1,1,1)
 FR BOUND v(1,1,2)
 FR BOUND v(2,0,0)
 FR BOUND v(2,0,1)
 FR BOUND v(2,0,2)
 FR BOUND v(2,1,0)
 FR BOUND v(2,1,1)
 FR BOUND v(2,1,2)
 FR BOUND v(3,0,0)
 FR BOUND v(3,0,1)
 FR BOUND v(3,0,2)
 FR BOUND v(3,1,0)
 FR BOUND v(3,1,1)
 FR BOUND v(3,1,2)
 FR BOUND v(4,0,0)
 FR BOUND v(4,0,1)
 FR BOUND v(4,0,2)
 FR BOUND v(4,1,0)
 FR BOUND v(4,1,1)
 FR BOUND v(4,1,2)
 FR BOUND v(5,0,0)
 FR BOUND v(5,0,1)
 FR BOUND v(5,0,2)
 FR BOUND v(5,1,0)
 FR BOUND v(5,1,1)
 FR BOUND v(5,1,2)
 FR BOUND v(6,0,0)
 FR BOUND v(6,0,1)
 FR BOUND v(6,0,2)
 FR BOUND v(6,1,0)
 FR BOUND v(6,1,1)
 FR BOUND v(6,1,2)
 FR BOUND v(7,0,0)
 FR BOUND v(7,0,1)
 FR BOUND v(7,0,2)
 FR BOUND v(7,1,0)
 FR BOUND v(7,1,1)
 FR BOUND v(7,1,2)
 FR BOUND dual_norm_terms(0,0,0)
 FR BOUND dual_norm_terms(0,0,1)
 FR BOUND dual_norm_terms(0,0,2)
 FR BOUND dual_norm_terms(0,1,0)
 FR BOUND dual_norm_terms(0,1,1)
 FR BOUND dual_norm_terms(0,1,2)
 FR BOUND dual_norm_terms(1,0,0)
 FR BOUND dual_norm_terms(1,0,1)
 FR BOUND dual_norm_terms(1,0,2)
 FR BOUND dual_norm_terms(1,1,0)
 FR BOUND dual_norm_terms(1,1,1)
 FR BOUND dual_norm_terms(1,1,2)
 FR BOUND dual_norm_terms(2,0,0)
 FR BOUND dual_norm_terms(2,0,1)
 FR BOUND dual_norm_terms(2,0,2)
 FR BOUND dual_norm_terms(2,1,0)
 FR BOUND dual_norm_terms(2,1,1)
 FR BOUND dual_norm_terms(2,1,2)
 FR BOUND dual_norm_terms(3,0,0)
 FR BOUND dual_norm_terms(3,0,1)
 FR BOUND dual_norm_terms(3,0,2)
 FR BOUND dual_norm_terms(3,1,0)
 FR BOUND dual_norm_terms(3,1,1)
 FR BOUND dual_norm_terms(3,1,2)
 FR BOUND dual_norm_terms(4,0,0)
 FR BOUND dual_norm_terms(4,0,1)
 FR BOUND dual_norm_terms(4,0,2)
 FR BOUND dual_norm_terms(4,1,0)
 FR BOUND dual_norm_terms(4,1,1)
 FR BOUND dual_norm_terms(4,1,2)
 FR BOUND dual_norm_terms(5,0,0)
 FR BOUND dual_norm_terms(5,0,1)
 FR BOUND dual_norm_terms(5,0,2)
 FR BOUND dual_norm_terms(5,1,0)
 FR BOUND dual_norm_terms(5,1,1)
 FR BOUND dual_norm_terms(5,1,2)
 FR BOUND dual_norm_terms(6,0,0)
 FR BOUND dual_norm_terms(6,0,1)
 FR BOUND dual_norm_terms(6,0,2)
 FR BOUND dual_norm_terms(6,1,0)
 FR BOUND dual_norm_terms(6,1,1)
 FR BOUND dual_norm_terms(6,1,2)
 FR BOUND dual_norm_terms(7,0,0)
 FR BOUND dual_norm_terms(7,0,1)
 FR BOUND dual_norm_terms(7,0,2)
 FR BOUND dual_norm_terms(7,1,0)
 FR BOUND dual_norm_terms(7,1,1)
 FR BOUND dual_norm_terms(7,1,2)
ENDATA
