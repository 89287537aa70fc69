* form: cvar, layout: full, guarantee: safe
NAME conicgen
OBJSENSE
    MAX
ROWS
 N objective
 E eq(0)
 E g_definition(0)
 E g_definition(1)
 E g_definition(2)
 E g_definition(3)
 E g_definition(4)
 E g_definition(5)
 E offset_definition(0)
 E offset_definition(1)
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
 L ub(0)
 L ub(1)
 L ub(2)
 L lambda_nonnegative
 L alpha_nonnegative
 L q_nonnegative(0)
 L q_nonnegative(1)
 L q_nonnegative(2)
 L q_nonnegative(3)
 L q_nonnegative(4)
 L q_nonnegative(5)
 L q_nonnegative(6)
 L q_nonnegative(7)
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
 L nu_nonnegative(0,0,0)
 L nu_nonnegative(0,0,1)
 L nu_nonnegative(0,0,2)
 L nu_nonnegative(0,0,3)
 L nu_nonnegative(0,0,4)
 L nu_nonnegative(0,0,5)
 L nu_nonnegative(0,1,0)
 L nu_nonnegative(0,1,1)
 L nu_nonnegative(0,1,2)
 L nu_nonnegative(0,1,3)
 L nu_nonnegative(0,1,4)
 L nu_nonnegative(0,1,5)
 L nu_nonnegative(1,0,0)
 L nu_nonnegative(1,0,1)
 L nu_nonnegative(1,0,2)
 L nu_nonnegative(1,0,3)
 L nu_nonnegative(1,0,4)
 L nu_nonnegative(1,0,5)
 L nu_nonnegative(1,1,0)
 L nu_nonnegative(1,1,1)
 L nu_nonnegative(1,1,2)
 L nu_nonnegative(1,1,3)
 L nu_nonnegative(1,1,4)
 L nu_nonnegative(1,1,5)
 L nu_nonnegative(2,0,0)
 L nu_nonnegative(2,0,1)
 L nu_nonnegative(2,0,2)
 L nu_nonnegative(2,0,3)
 L nu_nonnegative(2,0,4)
 L nu_nonnegative(2,0,5)
 L nu_nonnegative(2,1,0)
 L nu_nonnegative(2,1,1)
 L nu_nonnegative(2,1,2)
 L nu_nonnegative(2,1,3)
 L nu_nonnegative(2,1,4)
 L nu_nonnegative(2,1,5)
 L nu_nonnegative(3,0,0)
 L nu_nonnegative(3,0,1)
 L nu_nonnegative(3,0,2)
 L nu_nonnegative(3,0,3)
 L nu_nonnegative(3,0,4)
 L nu_nonnegative(3,0,5)
 L nu_nonnegative(3,1,0)
 L nu_nonnegative(3,1,1)
 L nu_nonnegative(3,1,2)
 L nu_nonnegative(3,1,3)
 L nu_nonnegative(3,1,4)
 L nu_nonnegative(3,1,5)
 L nu_nonnegative(4,0,0)
 L nu_nonnegative(4,0,1)
 L nu_nonnegative(4,0,2)
 L nu_nonnegative(4,0,3)
 L nu_nonnegative(4,0,4)
 L nu_nonnegative(4,0,5)
 L nu_nonnegative(4,1,0)
 L nu_nonnegative(4,1,1)
 L nu_nonnegative(4,1,2)
 L nu_nonnegative(4,1,3)
 L nu_nonnegative(4,1,4)
 L nu_nonnegative(4,1,5)
 L nu_nonnegative(5,0,0)
 L nu_nonnegative(5,0,1)
 L nu_nonnegative(5,0,2)
 L nu_nonnegative(5,0,3)
 L nu_nonnegative(5,0,4)
 L nu_nonnegative(5,0,5)
 L nu_nonnegative(5,1,0)
 L nu_nonnegative(5,1,1)
 L nu_nonnegative(5,1,2)
 L nu_nonnegative(5,1,3)
 L nu_nonnegative(5,1,4)
 L nu_nonnegative(5,1,5)
 L nu_nonnegative(6,0,0)
 L nu_nonnegative(6,0,1)
 L nu_nonnegative(6,0,2)
 L nu_nonnegative(6,0,3)
 L nu_nonnegative(6,0,4)
 L nu_nonnegative(6,0,5)
 L nu_nonnegative(6,1,0)
 L nu_nonnegative(6,1,1)
 L nu_nonnegative(6,1,2)
 L nu_nonnegative(6,1,3)
 L nu_nonnegative(6,1,4)
 L nu_nonnegative(6,1,5)
 L nu_nonnegative(7,0,0)
 L nu_nonnegative(7,0,1)
 L nu_nonnegative(7,0,2)
 L nu_nonnegative(7,0,3)
 L nu_nonnegative(7,0,4)
 L nu_nonnegative(7,0,5)
 L nu_nonnegative(7,1,0)
 L nu_nonnegative(7,1,1)
 L nu_nonnegative(7,1,2)
 L nu_nonnegative(7,1,3)
 L nu_nonnegative(7,1,4)
 L nu_nonnegative(7,1,5)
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
 x(0) x_lower(0) -1.0
 x(0) x_upper(0) 1.0
 x(0) ub(0) 1.0
 x(0) ub(2) 1.0
 x(1) objective 2.0
 x(1) eq(0) 1.0
 x(1) g_definition(0) -0.65
 x(1) g_definition(1) -0.71
 x(1) g_definition(2) -0.49
 x(1) g_definition(4) -0.22
 x(1) g_definition(5) -0.17
 x(1) offset_definition(0) -0.81
 x(1) offset_definition(1) -0.7
 x(1) x_lower(1) -1.0
 x(1) x_upper(1) 1.0
 x(1) ub(0) 1.0
 x(2) objective 2.5
 x(2) eq(0) -1.0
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
 x(2) ub(1) 1.0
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
 x(3) ub(1) 1.0
 x(3) ub(2) -1.0
 lambda lambda_nonnegative -1.0
 lambda dual_norm_upper(0,0,0) -1.0
 lambda dual_norm_upper(0,0,1) -1.0
 lambda dual_norm_upper(0,0,2) -1.0
 lambda dual_norm_upper(0,1,0) -1.0
 lambda dual_norm_upper(0,1,1) -1.0
 lambda dual_norm_upper(0,1,2) -1.0
 lambda dual_norm_upper(1,0,0) -1.0
 lambda dual_norm_upper(1,0,1) -1.0
 lambda dual_norm_upper(1,0,2) -1.0
 lambda dual_norm_upper(1,1,0) -1.0
 lambda dual_norm_upper(1,1,1) -1.0
 lambda dual_norm_upper(1,1,2) -1.0
 lambda dual_norm_upper(2,0,0) -1.0
 lambda dual_norm_upper(2,0,1) -1.0
 lambda dual_norm_upper(2,0,2) -1.0
 lambda dual_norm_upper(2,1,0) -1.0
 lambda dual_norm_upper(2,1,1) -1.0
 lambda dual_norm_upper(2,1,2) -1.0
 lambda dual_norm_upper(3,0,0) -1.0
 lambda dual_norm_upper(3,0,1) -1.0
 lambda dual_norm_upper(3,0,2) -1.0
 lambda dual_norm_upper(3,1,0) -1.0
 lambda dual_norm_upper(3,1,1) -1.0
 lambda dual_norm_upper(3,1,2) -1.0
 lambda dual_norm_upper(4,0,0) -1.0
 lambda dual_norm_upper(4,0,1) -1.0
 lambda dual_norm_upper(4,0,2) -1.0
 lambda dual_norm_upper(4,1,0) -1.0
 lambda dual_norm_upper(4,1,1) -1.0
 lambda dual_norm_upper(4,1,2) -1.0
 lambda dual_norm_upper(5,0,0) -1.0
 lambda dual_norm_upper(5,0,1) -1.0
 lambda dual_norm_upper(5,0,2) -1.0
 lambda dual_norm_upper(5,1,0) -1.0
 lambda dual_norm_upper(5,1,1) -1.0
 lambda dual_norm_upper(5,1,2) -1.0
 lambda dual_norm_upper(6,0,0) -1.0
 lambda dual_norm_upper(6,0,1) -1.0
 lambda dual_norm_upper(6,0,2) -1.0
 lambda dual_norm_upper(6,1,0) -1.0
 lambda dual_norm_upper(6,1,1) -1.0
 lambda dual_norm_upper(6,1,2) -1.0
 lambda dual_norm_upper(7,0,0) -1.0
 lambda dual_norm_upper(7,0,1) -1.0
 lambda dual_norm_upper(7,0,2) -1.0
 lambda dual_norm_upper(7,1,0) -1.0
 lambda dual_norm_upper(7,1,1) -1.0
 lambda dual_norm_upper(7,1,2) -1.0
 lambda dual_norm_lower(0,0,0) -1.0
 lambda dual_norm_lower(0,0,1) -1.0
 lambda dual_norm_lower(0,0,2) -1.0
 lambda dual_norm_lower(0,1,0) -1.0
 lambda dual_norm_lower(0,1,1) -1.0
 lambda dual_norm_lower(0,1,2) -1.0
 lambda dual_norm_lower(1,0,0) -1.0
 lambda dual_norm_lower(1,0,1) -1.0
 lambda dual_norm_lower(1,0,2) -1.0
 lambda dual_norm_lower(1,1,0) -1.0
 lambda dual_norm_lower(1,1,1) -1.0
 lambda dual_norm_lower(1,1,2) -1.0
 lambda dual_norm_lower(2,0,0) -1.0
 lambda dual_norm_lower(2,0,1) -1.0
 lambda dual_norm_lower(2,0,2) -1.0
 lambda dual_norm_lower(2,1,0) -1.0
 lambda dual_norm_lower(2,1,1) -1.0
 lambda dual_norm_lower(2,1,2) -1.0
 lambda dual_norm_lower(3,0,0) -1.0
 lambda dual_norm_lower(3,0,1) -1.0
 lambda dual_norm_lower(3,0,2) -1.0
 lambda dual_norm_lower(3,1,0) -1.0
 lambda dual_norm_lower(3,1,1) -1.0
 lambda dual_norm_lower(3,1,2) -1.0
 lambda dual_norm_lower(4,0,0) -1.0
 lambda dual_norm_lower(4,0,1) -1.0
 lambda dual_norm_lower(4,0,2) -1.0
 lambda dual_norm_lower(4,1,0) -1.0
 lambda dual_norm_lower(4,1,1) -1.0
 lambda dual_norm_lower(4,1,2) -1.0
 lambda dual_norm_lower(5,0,0) -1.0
 lambda dual_norm_lower(5,0,1) -1.0
 lambda dual_norm_lower(5,0,2) -1.0
 lambda dual_norm_lower(5,1,0) -1.0
 lambda dual_norm_lower(5,1,1) -1.0
 lambda dual_norm_lower(5,1,2) -1.0
 lambda dual_norm_lower(6,0,0) -1.0
 lambda dual_norm_lower(6,0,1) -1.0
 lambda dual_norm_lower(6,0,2) -1.0
 lambda dual_norm_lower(6,1,0) -1.0
 lambda dual_norm_lower(6,1,1) -1.0
 lambda dual_norm_lower(6,1,2) -1.0
 lambda dual_norm_lower(7,0,0) -1.0
 lambda dual_norm_lower(7,0,1) -1.0
 lambda dual_norm_lower(7,0,2) -1.0
 lambda dual_norm_lower(7,1,0) -1.0
 lambda dual_norm_lower(7,1,1) -1.0
 lambda dual_norm_lower(7,1,2) -1.0
 lambda budget 0.02
 alpha alpha_nonnegative -1.0
 alpha budget -0.3
 alpha tail(0,0) 1.0
 alpha tail(0,1) 1.0
 alpha tail(1,0) 1.0
 alpha tail(1,1) 1.0
 alpha tail(2,0) 1.0
 alpha tail(2,1) 1.0
 alpha tail(3,0) 1.0
 alpha tail(3,1) 1.0
 alpha tail(4,0) 1.0
 alpha tail(4,1) 1.0
 alpha tail(5,0) 1.0
 alpha tail(5,1) 1.0
 alpha tail(6,0) 1.0
 alpha tail(6,1) 1.0
 alpha tail(7,0) 1.0
 alpha tail(7,1) 1.0
 q(0) q_nonnegative(0) -1.0
 q(0) budget 0.125
 q(0) tail(0,0) -1.0
 q(0) tail(0,1) -1.0
 q(1) q_nonnegative(1) -1.0
 q(1) budget 0.125
 q(1) tail(1,0) -1.0
 q(1) tail(1,1) -1.0
 q(2) q_nonnegative(2) -1.0
 q(2) budget 0.125
 q(2) tail(2,0) -1.0
 q(2) tail(2,1) -1.0
 q(3) q_nonnegative(3) -1.0
 q(3) budget 0.125
 q(3) tail(3,0) -1.0
 q(3) tail(3,1) -1.0
 q(4) q_nonnegative(4) -1.0
 q(4) budget 0.125
 q(4) tail(4,0) -1.0
 q(4) tail(4,1) -1.0
 q(5) q_nonnegative(5) -1.0
 q(5) budget 0.125
 q(5) tail(5,0) -1.0
 q(5) tail(5,1) -1.0
 q(6) q_nonnegative(6) -1.0
 q(6) budget 0.125
 q(6) tail(6,0) -1.0
 q(6) tail(6,1) -1.0
 q(7) q_nonnegative(7) -1.0
 q(7) budget 0.125
 q(7) tail(7,0) -1.0
 q(7) tail(7,1) -1.0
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
 nu(0,0,0) stationarity(0,0,0) 1.0
 nu(0,0,0) nu_nonnegative(0,0,0) -1.0
 nu(0,0,0) tail(0,0) 2.1
 nu(0,0,1) stationarity(0,0,1) 1.0
 nu(0,0,1) nu_nonnegative(0,0,1) -1.0
 nu(0,0,1) tail(0,0) 2.1
 nu(0,0,2) stationarity(0,0,2) 1.0
 nu(0,0,2) nu_nonnegative(0,0,2) -1.0
 nu(0,0,2) tail(0,0) 2.1
 nu(0,0,3) stationarity(0,0,0) -1.0
 nu(0,0,3) nu_nonnegative(0,0,3) -1.0
 nu(0,0,3) tail(0,0) -0.9
 nu(0,0,4) stationarity(0,0,1) -1.0
 nu(0,0,4) nu_nonnegative(0,0,4) -1.0
 nu(0,0,4) tail(0,0) -0.9
 nu(0,0,5) stationarity(0,0,2) -1.0
 nu(0,0,5) nu_nonnegative(0,0,5) -1.0
 nu(0,0,5) tail(0,0) -0.9
 nu(0,1,0) stationarity(0,1,0) 1.0
 nu(0,1,0) nu_nonnegative(0,1,0) -1.0
 nu(0,1,0) tail(0,1) 2.1
 nu(0,1,1) stationarity(0,1,1) 1.0
 nu(0,1,1) nu_nonnegative(0,1,1) -1.0
 nu(0,1,1) tail(0,1) 2.1
 nu(0,1,2) stationarity(0,1,2) 1.0
 nu(0,1,2) nu_nonnegative(0,1,2) -1.0
 nu(0,1,2) tail(0,1) 2.1
 nu(0,1,3) stationarity(0,1,0) -1.0
 nu(0,1,3) nu_nonnegative(0,1,3) -1.0
 nu(0,1,3) tail(0,1) -0.9
 nu(0,1,4) stationarity(0,1,1) -1.0
 nu(0,1,4) nu_nonnegative(0,1,4) -1.0
 nu(0,1,4) tail(0,1) -0.9
 nu(0,1,5) stationarity(0,1,2) -1.0
 nu(0,1,5) nu_nonnegative(0,1,5) -1.0
 nu(0,1,5) tail(0,1) -0.9
 nu(1,0,0) stationarity(1,0,0) 1.0
 nu(1,0,0) nu_nonnegative(1,0,0) -1.0
 nu(1,0,0) tail(1,0) 2.1
 nu(1,0,1) stationarity(1,0,1) 1.0
 nu(1,0,1) nu_nonnegative(1,0,1) -1.0
 nu(1,0,1) tail(1,0) 2.1
 nu(1,0,2) stationarity(1,0,2) 1.0
 nu(1,0,2) nu_nonnegative(1,0,2) -1.0
 nu(1,0,2) tail(1,0) 2.1
 nu(1,0,3) stationarity(1,0,0) -1.0
 nu(1,0,3) nu_nonnegative(1,0,3) -1.0
 nu(1,0,3) tail(1,0) -0.9
 nu(1,0,4) stationarity(1,0,1) -1.0
 nu(1,0,4) nu_nonnegative(1,0,4) -1.0
 nu(1,0,4) tail(1,0) -0.9
 nu(1,0,5) stationarity(1,0,2) -1.0
 nu(1,0,5) nu_nonnegative(1,0,5) -1.0
 nu(1,0,5) tail(1,0) -0.9
 nu(1,1,0) stationarity(1,1,0) 1.0
 nu(1,1,0) nu_nonnegative(1,1,0) -1.0
 nu(1,1,0) tail(1,1) 2.1
 nu(1,1,1) stationarity(1,1,1) 1.0
 nu(1,1,1) nu_nonnegative(1,1,1) -1.0
 nu(1,1,1) tail(1,1) 2.1
 nu(1,1,2) stationarity(1,1,2) 1.0
 nu(1,1,2) nu_nonnegative(1,1,2) -1.0
 nu(1,1,2) tail(1,1) 2.1
 nu(1,1,3) stationarity(1,1,0) -1.0
 nu(1,1,3) nu_nonnegative(1,1,3) -1.0
 nu(1,1,3) tail(1,1) -0.9
 nu(1,1,4) stationarity(1,1,1) -1.0
 nu(1,1,4) nu_nonnegative(1,1,4) -1.0
 nu(1,1,4) tail(1,1) -0.9
 nu(1,1,5) stationarity(1,1,2) -1.0
 nu(1,1,5) nu_nonnegative(1,1,5) -1.0
 nu(1,1,5) tail(1,1) -0.9
 nu(2,0,0) stationarity(2,0,0) 1.0
 nu(2,0,0) nu_nonnegative(2,0,0) -1.0
 nu(2,0,0) tail(2,0) 2.1
 nu(2,0,1) stationarity(2,0,1) 1.0
 nu(2,0,1) nu_nonnegative(2,0,1) -1.0
 nu(2,0,1) tail(2,0) 2.1
 nu(2,0,2) stationarity(2,0,2) 1.0
 nu(2,0,2) nu_nonnegative(2,0,2) -1.0
 nu(2,0,2) tail(2,0) 2.1
 nu(2,0,3) stationarity(2,0,0) -1.0
 nu(2,0,3) nu_nonnegative(2,0,3) -1.0
 nu(2,0,3) tail(2,0) -0.9
 nu(2,0,4) stationarity(2,0,1) -1.0
 nu(2,0,4) nu_nonnegative(2,0,4) -1.0
 nu(2,0,4) tail(2,0) -0.9
 nu(2,0,5) stationarity(2,0,2) -1.0
 nu(2,0,5) nu_nonnegative(2,0,5) -1.0
 nu(2,0,5) tail(2,0) -0.9
 nu(2,1,0) stationarity(2,1,0) 1.0
 nu(2,1,0) nu_nonnegative(2,1,0) -1.0
 nu(2,1,0) tail(2,1) 2.1
 nu(2,1,1) stationarity(2,1,1) 1.0
 nu(2,1,1) nu_nonnegative(2,1,1) -1.0
 nu(2,1,1) tail(2,1) 2.1
 nu(2,1,2) stationarity(2,1,2) 1.0
 nu(2,1,2) nu_nonnegative(2,1,2) -1.0
 nu(2,1,2) tail(2,1) 2.1
 nu(2,1,3) stationarity(2,1,0) -1.0
 nu(2,1,3) nu_nonnegative(2,1,3) -1.0
 nu(2,1,3) tail(2,1) -0.9
 nu(2,1,4) stationarity(2,1,1) -1.0
 nu(2,1,4) nu_nonnegative(2,1,4) -1.0
 nu(2,1,4) tail(2,1) -0.9
 nu(2,1,5) stationarity(2,1,2) -1.0
 nu(2,1,5) nu_nonnegative(2,1,5) -1.0
 nu(2,1,5) tail(2,1) -0.9
 nu(3,0,0) stationarity(3,0,0) 1.0
 nu(3,0,0) nu_nonnegative(3,0,0) -1.0
 nu(3,0,0) tail(3,0) 2.1
 nu(3,0,1) stationarity(3,0,1) 1.0
 nu(3,0,1) nu_nonnegative(3,0,1) -1.0
 nu(3,0,1) tail(3,0) 2.1
 nu(3,0,2) stationarity(3,0,2) 1.0
 nu(3,0,2) nu_nonnegative(3,0,2) -1.0
 nu(3,0,2) tail(3,0) 2.1
 nu(3,0,3) stationarity(3,0,0) -1.0
 nu(3,0,3) nu_nonnegative(3,0,3) -1.0
 nu(3,0,3) tail(3,0) -0.9
 nu(3,0,4) stationarity(3,0,1) -1.0
 nu(3,0,4) nu_nonnegative(3,0,4) -1.0
 nu(3,0,4) tail(3,0) -0.9
 nu(3,0,5) stationarity(3,0,2) -1.0
 nu(3,0,5) nu_nonnegative(3,0,5) -1.0
 nu(3,0,5) tail(3,0) -0.9
 nu(3,1,0) stationarity(3,1,0) 1.0
 nu(3,1,0) nu_nonnegative(3,1,0) -1.0
 nu(3,1,0) tail(3,1) 2.1
 nu(3,1,1) stationarity(3,1,1) 1.0
 nu(3,1,1) nu_nonnegative(3,1,1) -1.0
 nu(3,1,1) tail(3,1) 2.1
 nu(3,1,2) stationarity(3,1,2) 1.0
 nu(3,1,2) nu_nonnegative(3,1,2) -1.0
 nu(3,1,2) tail(3,1) 2.1
 nu(3,1,3) stationarity(3,1,0) -1.0
 nu(3,1,3) nu_nonnegative(3,1,3) -1.0
 nu(3,1,3) tail(3,1) -0.9
 nu(3,1,4) stationarity(3,1,1) -1.0
 nu(3,1,4) nu_nonnegative(3,1,4) -1.0
 nu(3,1,4) tail(3,1) -0.9
 nu(3,1,5) stationarity(3,1,2) -1.0
 nu(3,1,5) nu_nonnegative(3,1,5) -1.0
 nu(3,1,5) tail(3,1) -0.9
 nu(4,0,0) stationarity(4,0,0) 1.0
 nu(4,0,0) nu_nonnegative(4,0,0) -1.0
 nu(4,0,0) tail(4,0) 2.1
 nu(4,0,1) stationarity(4,0,1) 1.0
 nu(4,0,1) nu_nonnegative(4,0,1) -1.0
 nu(4,0,1) tail(4,0) 2.1
 nu(4,0,2) stationarity(4,0,2) 1.0
 nu(4,0,2) nu_nonnegative(4,0,2) -1.0
 nu(4,0,2) tail(4,0) 2.1
 nu(4,0,3) stationarity(4,0,0) -1.0
 nu(4,0,3) nu_nonnegative(4,0,3) -1.0
 nu(4,0,3) tail(4,0) -0.9
 nu(4,0,4) stationarity(4,0,1) -1.0
 nu(4,0,4) nu_nonnegative(4,0,4) -1.0
 nu(4,0,4) tail(4,0) -0.9
 nu(4,0,5) stationarity(4,0,2) -1.0
 nu(4,0,5) nu_nonnegative(4,0,5) -1.0
 nu(4,0,5) tail(4,0) -0.9
 nu(4,1,0) stationarity(4,1,0) 1.0
 nu(4,1,0) nu_nonnegative(4,1,0) -1.0
 nu(4,1,0) tail(4,1) 2.1
 nu(4,1,1) stationarity(4,1,1) 1.0
 nu(4,1,1) nu_nonnegative(4,1,1) -1.0
 nu(4,1,1) tail(4,1) 2.1
 nu(4,1,2) stationarity(4,1,2) 1.0
 nu(4,1,2) nu_nonnegative(4,1,2) -1.0
 nu(4,1,2) tail(4,1) 2.1
 nu(4,1,3) stationarity(4,1,0) -1.0
 nu(4,1,3) nu_nonnegative(4,1,3) -1.0
 nu(4,1,3) tail(4,1) -0.9
 nu(4,1,4) stationarity(4,1,1) -1.0
 nu(4,1,4) nu_nonnegative(4,1,4) -1.0
 nu(4,1,4) tail(4,1) -0.9
 nu(4,1,5) stationarity(4,1,2) -1.0
 nu(4,1,5) nu_nonnegative(4,1,5) -1.0
 nu(4,1,5) tail(4,1) -0.9
 nu(5,0,0) stationarity(5,0,0) 1.0
 nu(5,0,0) nu_nonnegative(5,0,0) -1.0
 nu(5,0,0) tail(5,0) 2.1
 nu(5,0,1) stationarity(5,0,1) 1.0
 nu(5,0,1) nu_nonnegative(5,0,1) -1.0
 nu(5,0,1) tail(5,0) 2.1
 nu(5,0,2) stationarity(5,0,2) 1.0
 nu(5,0,2) nu_nonnegative(5,0,2) -1.0
 nu(5,0,2) tail(5,0) 2.1
 nu(5,0,3) stationarity(5,0,0) -1.0
 nu(5,0,3) nu_nonnegative(5,0,3) -1.0
 nu(5,0,3) tail(5,0) -0.9
 nu(5,0,4) stationarity(5,0,1) -1.0
 nu(5,0,4) nu_nonnegative(5,0,4) -1.0
 nu(5,0,4) tail(5,0) -0.9
 nu(5,0,5) stationarity(5,0,2) -1.0
 nu(5,0,5) nu_nonnegative(5,0,5) -1.0
 nu(5,0,5) tail(5,0) -0.9
 nu(5,1,0) stationarity(5,1,0) 1.0
 nu(5,1,0) nu_nonnegative(5,1,0) -1.0
 nu(5,1,0) tail(5,1) 2.1
 nu(5,1,1) stationarity(5,1,1) 1.0
 nu(5,1,1) nu_nonnegative(5,1,1) -1.0
 nu(5,1,1) tail(5,1) 2.1
 nu(5,1,2) stationarity(5,1,2) 1.0
 nu(5,1,2) nu_nonnegative(5,1,2) -1.0
 nu(5,1,2) tail(5,1) 2.1
 nu(5,1,3) stationarity(5,1,0) -1.0
 nu(5,1,3) nu_nonnegative(5,1,3) -1.0
 nu(5,1,3) tail(5,1) -0.9
 nu(5,1,4) stationarity(5,1,1) -1.0
 nu(5,1,4) nu_nonnegative(5,1,4) -1.0
 nu(5,1,4) tail(5,1) -0.9
 nu(5,1,5) stationarity(5,1,2) -1.0
 nu(5,1,5) nu_nonnegative(5,1,5) -1.0
 nu(5,1,5) tail(5,1) -0.9
 nu(6,0,0) stationarity(6,0,0) 1.0
 nu(6,0,0) nu_nonnegative(6,0,0) -1.0
 nu(6,0,0) tail(6,0) 2.1
 nu(6,0,1) stationarity(6,0,1) 1.0
 nu(6,0,1) nu_nonnegative(6,0,1) -1.0
 nu(6,0,1) tail(6,0) 2.1
 nu(6,0,2) stationarity(6,0,2) 1.0
 nu(6,0,2) nu_nonnegative(6,0,2) -1.0
 nu(6,0,2) tail(6,0) 2.1
 nu(6,0,3) stationarity(6,0,0) -1.0
 nu(6,0,3) nu_nonnegative(6,0,3) -1.0
 nu(6,0,3) tail(6,0) -0.9
 nu(6,0,4) stationarity(6,0,1) -1.0
 nu(6,0,4) nu_nonnegative(6,0,4) -1.0
 nu(6,0,4) tail(6,0) -0.9
 nu(6,0,5) stationarity(6,0,2) -1.0
 nu(6,0,5) nu_nonnegative(6,0,5) -1.0
 nu(6,0,5) tail(6,0) -0.9
 nu(6,1,0) stationarity(6,1,0) 1.0
 nu(6,1,0) nu_nonnegative(6,1,0) -1.0
 nu(6,1,0) tail(6,1) 2.1
 nu(6,1,1) stationarity(6,1,1) 1.0
 nu(6,1,1) nu_nonnegative(6,1,1) -1.0
 nu(6,1,1) tail(6,1) 2.1
 nu(6,1,2) stationarity(6,1,2) 1.0
 nu(6,1,2) nu_nonnegative(6,1,2) -1.0
 nu(6,1,2) tail(6,1) 2.1
 nu(6,1,3) stationarity(6,1,0) -1.0
 nu(6,1,3) nu_nonnegative(6,1,3) -1.0
 nu(6,1,3) tail(6,1) -0.9
 nu(6,1,4) stationarity(6,1,1) -1.0
 nu(6,1,4) nu_nonnegative(6,1,4) -1.0
 nu(6,1,4) tail(6,1) -0.9
 nu(6,1,5) stationarity(6,1,2) -1.0
 nu(6,1,5) nu_nonnegative(6,1,5) -1.0
 nu(6,1,5) tail(6,1) -0.9
 nu(7,0,0) stationarity(7,0,0) 1.0
 nu(7,0,0) nu_nonnegative(7,0,0) -1.0
 nu(7,0,0) tail(7,0) 2.1
 nu(7,0,1) stationarity(7,0,1) 1.0
 nu(7,0,1) nu_nonnegative(7,0,1) -1.0
 nu(7,0,1) tail(7,0) 2.1
 nu(7,0,2) stationarity(7,0,2) 1.0
 nu(7,0,2) nu_nonnegative(7,0,2) -1.0
 nu(7,0,2) tail(7,0) 2.1
 nu(7,0,3) stationarity(7,0,0) -1.0
 nu(7,0,3) nu_nonnegative(7,0,3) -1.0
 nu(7,0,3) tail(7,0) -0.9
 nu(7,0,4) stationarity(7,0,1) -1.0
 nu(7,0,4) nu_nonnegative(7,0,4) -1.0
 nu(7,0,4) tail(7,0) -0.9
 nu(7,0,5) stationarity(7,0,2) -1.0
 nu(7,0,5) nu_nonnegative(7,0,5) -1.0
 nu(7,0,5) tail(7,0) -0.9
 nu(7,1,0) stationarity(7,1,0) 1.0
 nu(7,1,0) nu_nonnegative(7,1,0) -1.0
 nu(7,1,0) tail(7,1) 2.1
 nu(7,1,1) stationarity(7,1,1) 1.0
 nu(7,1,1) nu_nonnegative(7,1,1) -1.0
 nu(7,1,1) tail(7,1) 2.1
 nu(7,1,2) stationarity(7,1,2) 1.0
 nu(7,1,2) nu_nonnegative(7,1,2) -1.0
 nu(7,1,2) tail(7,1) 2.1
 nu(7,1,3) stationarity(7,1,0) -1.0
 nu(7,1,3) nu_nonnegative(7,1,3) -1.0
 nu(7,1,3) tail(7,1) -0.9
 nu(7,1,4) stationarity(7,1,1) -1.0
 nu(7,1,4) nu_nonnegative(7,1,4) -1.0
 nu(7,1,4) tail(7,1) -0.9
 nu(7,1,5) stationarity(7,1,2) -1.0
 nu(7,1,5) nu_nonnegative(7,1,5) -1.0
 nu(7,1,5) tail(7,1) -0.9
RHS
 RHS objective -7.5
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
 RHS ub(0) 2.0
 RHS ub(1) 3.0
 RHS ub(2) 1.0
BOUNDS
 FR BOUND x(0)
 FR BOUND x(1)
 FR BOUND x(2)
 FR BOUND x(3)
 FR BOUND lambda
 FR BOUND alpha
 FR BOUND q(0)
 FR BOUND q(1)
 FR BOUND q(2)
 FR BOUND q(3)
 FR BOUND q(4)
 FR BOUND q(5)
 FR BOUND q(6)
 FR BOUND q(7)
 FR BOUND g(0)
 FR BOUND g(1)
 FR BOUND g(2)
 FR BOUND g(3)
 FR BOUND g(4)
 FR BOUND g(5)
 FR BOUND offset(0)
 FR BOUND offset(1)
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
 FR BOUND nu(0,0,0)
 FR BOUND nu(0,0,1)
 FR BOUND nu(0,0,2)
 FR BOUND nu(0,0,3)
 FR BOUND nu(0,0,4)
 FR BOUND nu(0,0,5)
 FR BOUND nu(0,1,0)
 FR BOUND nu(0,1,1)
 FR BOUND nu(0,1,2)
 FR BOUND nu(0,1,3)
 FR BOUND nu(0,1,4)
 FR BOUND nu(0,1,5)
 FR BOUND nu(1,0,0)
 FR BOUND nu(1,0,1)
 FR BOUND nu(1,0,2)
 FR BOUND nu(1,0,3)
 FR BOUND nu(1,0,4)
 FR BOUND nu(1,0,5)
 FR BOUND nu(1,1,0)
 FR BOUND nu(1,1,1)
 FR BOUND nu(1,1,2)
 FR BOUND nu(1,1,3)
 FR BOUND nu(1,1,4)
 FR BOUND nu(1,1,5)
 FR BOUND nu(2,0,0)
 FR BOUND nu(2,0,1)
 FR BOUND nu(2,0,2)
 FR BOUND nu(2,0,3)
 FR BOUND nu(2,0,4)
 FR BOUND nu(2,0,5)
 FR BOUND nu(2,1,0)
 FR BOUND nu(2,1,1)
 FR BOUND nu(2,1,2)
 FR BOUND nu(2,1,3)
 FR BOUND nu(2,1,4)
 FR BOUND nu(2,1,5)
 FR BOUND nu(3,0,0)
 FR BOUND nu(3,0,1)
 FR BOUND nu(3,0,2)
 FR BOUND nu(3,0,3)
 FR BOUND nu(3,0,4)
 FR BOUND nu(3,0,5)
 FR BOUND nu(3,1,0)
 FR BOUND nu(3,1,1)
 FR BOUND nu(3,1,2)
 FR BOUND nu(3,1,3)
 FR BOUND nu(3,1,4)
 FR BOUND nu(3,1,5)
 FR BOUND nu(4,0,0)
 FR BOUND nu(4,0,1)
 FR BOUND nu(4,0,2)
 FR BOUND nu(4,0,3)
 FR BOUND nu(4,0,4)
 FR BOUND nu(4,0,5)
 FR BOUND nu(4,1,0)
 FR BOUND nu(4,1,1)
 FR BOUND nu(4,1,2)
 FR BOUND nu(4,1,3)
 FR BOUND nu(4,1,4)
 FR BOUND nu(4,1,5)
 FR BOUND nu(5,0,0)
 FR BOUND nu(5,0,1)
 FR BOUND nu(5,0,2)
 FR BOUND nu(5,0,3)
 FR BOUND nu(5,0,4)
 FR BOUND nu(5,0,5)
 FR BOUND nu(5,1,0)
 FR BOUND nu(5,1,1)
 FR BOUND nu(5,1,2)
 FR BOUND nu(5,1,3)
 FR BOUND nu(5,1,4)
 FR BOUND nu(5,1,5)
 FR BOUND nu(6,0,0)
 FR BOUND nu(6,0,1)
 FR BOUND nu(6,0,2)
 FR BOUND nu(6,0,3)
 FR BOUND nu(6,0,4)
 FR BOUND nu(6,0,5)
 FR BOUND nu(6,1,0)
 FR BOUND nu(6,1,1)
 FR BOUND nu(6,1,2)
 FR BOUND nu(6,1,3)
 FR BOUND nu(6,1,4)
 FR BOUND nu(6,1,5)
 FR BOUND nu(7,0,0)
 FR BOUND nu(7,0,1)
 FR BOUND nu(7,0,2)
 FR BOUND nu(7,0,3)
 FR BOUND nu(7,0,4)
 FR BOUND nu(7,0,5)
 FR BOUND nu(7,1,0)
 FR BOUND nu(7,1,1)
 FR BOUND nu(7,1,2)
 FR BOUND nu(7,1,3)
 FR BOUND nu(7,1,4)
 FR BOUND nu(7,1,5)
ENDATA
