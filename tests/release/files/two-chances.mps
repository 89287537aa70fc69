* form: robust, layout: full, guarantee: safe
NAME conicgen
OBJSENSE
    MAX
ROWS
 N objective
 E g_definition_0(0)
 E g_definition_0(1)
 E g_definition_0(2)
 E g_definition_0(3)
 E g_definition_0(4)
 E g_definition_0(5)
 E offset_definition_0(0)
 E offset_definition_0(1)
 E stationarity_0(0,0)
 E stationarity_0(0,1)
 E stationarity_0(0,2)
 E stationarity_0(1,0)
 E stationarity_0(1,1)
 E stationarity_0(1,2)
 E g_definition_1(0)
 E g_definition_1(1)
 E g_definition_1(2)
 E g_definition_1(3)
 E g_definition_1(4)
 E g_definition_1(5)
 E offset_definition_1(0)
 E offset_definition_1(1)
 E r_eq_definition_1(0)
 E r_eq_definition_1(1)
 E recourse_eq_1(0,0)
 E recourse_eq_1(1,0)
 E stationarity_1(0,0)
 E stationarity_1(0,1)
 E stationarity_1(0,2)
 E stationarity_1(1,0)
 E stationarity_1(1,1)
 E stationarity_1(1,2)
 L x_lower(0)
 L x_lower(1)
 L x_lower(2)
 L x_lower(3)
 L x_upper(0)
 L x_upper(1)
 L x_upper(2)
 L x_upper(3)
 L robust_0(0)
 L robust_0(1)
 L y_lower_1(0,0)
 L y_lower_1(0,1)
 L y_lower_1(0,2)
 L y_lower_1(0,3)
 L y_lower_1(0,4)
 L y_lower_1(1,0)
 L y_lower_1(1,1)
 L y_lower_1(1,2)
 L y_lower_1(1,3)
 L y_lower_1(1,4)
 L y_upper_1(0,0)
 L y_upper_1(0,1)
 L y_upper_1(0,2)
 L y_upper_1(0,3)
 L y_upper_1(0,4)
 L y_upper_1(1,0)
 L y_upper_1(1,1)
 L y_upper_1(1,2)
 L y_upper_1(1,3)
 L y_upper_1(1,4)
 L nu_nonnegative_1(0,0)
 L nu_nonnegative_1(0,1)
 L nu_nonnegative_1(0,2)
 L nu_nonnegative_1(0,3)
 L nu_nonnegative_1(0,4)
 L nu_nonnegative_1(0,5)
 L nu_nonnegative_1(1,0)
 L nu_nonnegative_1(1,1)
 L nu_nonnegative_1(1,2)
 L nu_nonnegative_1(1,3)
 L nu_nonnegative_1(1,4)
 L nu_nonnegative_1(1,5)
 L robust_1(0)
 L robust_1(1)
 E support_0(0,0)
 E support_0(0,1)
 E support_0(0,2)
 E support_0(0,3)
 E support_0(1,0)
 E support_0(1,1)
 E support_0(1,2)
 E support_0(1,3)
 L cone(0)
 L cone(1)
COLUMNS
 x(0) objective 3.0
 x(0) g_definition_0(0) -0.97
 x(0) g_definition_0(1) -0.09
 x(0) g_definition_0(2) -0.95
 x(0) g_definition_0(3) -0.52
 x(0) g_definition_0(4) -0.82
 x(0) g_definition_0(5) -0.84
 x(0) offset_definition_0(0) -0.92
 x(0) offset_definition_0(1) -0.88
 x(0) g_definition_1(0) -0.97
 x(0) g_definition_1(1) -0.09
 x(0) g_definition_1(2) -0.95
 x(0) g_definition_1(3) -0.52
 x(0) g_definition_1(4) -0.82
 x(0) g_definition_1(5) -0.84
 x(0) offset_definition_1(0) -0.92
 x(0) offset_definition_1(1) -0.88
 x(0) r_eq_definition_1(0) 1.0
 x(0) r_eq_definition_1(1) 1.0
 x(0) x_lower(0) -1.0
 x(0) x_upper(0) 1.0
 x(1) objective 2.0
 x(1) g_definition_0(0) -0.65
 x(1) g_definition_0(1) -0.71
 x(1) g_definition_0(2) -0.49
 x(1) g_definition_0(4) -0.22
 x(1) g_definition_0(5) -0.17
 x(1) offset_definition_0(0) -0.81
 x(1) offset_definition_0(1) -0.7
 x(1) g_definition_1(0) -0.65
 x(1) g_definition_1(1) -0.71
 x(1) g_definition_1(2) -0.49
 x(1) g_definition_1(4) -0.22
 x(1) g_definition_1(5) -0.17
 x(1) offset_definition_1(0) -0.81
 x(1) offset_definition_1(1) -0.7
 x(1) x_lower(1) -1.0
 x(1) x_upper(1) 1.0
 x(2) objective 2.5
 x(2) g_definition_0(0) -0.06
 x(2) g_definition_0(1) -0.05
 x(2) g_definition_0(2) -0.77
 x(2) g_definition_0(3) -0.2
 x(2) g_definition_0(4) -0.36
 x(2) g_definition_0(5) -0.24
 x(2) offset_definition_0(0) -0.43
 x(2) offset_definition_0(1) -0.25
 x(2) g_definition_1(0) -0.06
 x(2) g_definition_1(1) -0.05
 x(2) g_definition_1(2) -0.77
 x(2) g_definition_1(3) -0.2
 x(2) g_definition_1(4) -0.36
 x(2) g_definition_1(5) -0.24
 x(2) offset_definition_1(0) -0.43
 x(2) offset_definition_1(1) -0.25
 x(2) x_lower(2) -1.0
 x(2) x_upper(2) 1.0
 x(3) objective 1.5
 x(3) g_definition_0(0) -0.21
 x(3) g_definition_0(1) -0.13
 x(3) g_definition_0(2) -0.78
 x(3) g_definition_0(3) -0.14
 x(3) g_definition_0(4) -0.23
 x(3) g_definition_0(5) -0.04
 x(3) offset_definition_0(0) -0.79
 x(3) offset_definition_0(1) -0.54
 x(3) g_definition_1(0) -0.21
 x(3) g_definition_1(1) -0.13
 x(3) g_definition_1(2) -0.78
 x(3) g_definition_1(3) -0.14
 x(3) g_definition_1(4) -0.23
 x(3) g_definition_1(5) -0.04
 x(3) offset_definition_1(0) -0.79
 x(3) offset_definition_1(1) -0.54
 x(3) x_lower(3) -1.0
 x(3) x_upper(3) 1.0
 g_0(0) g_definition_0(0) -1.0
 g_0(0) stationarity_0(0,0) 1.0
 g_0(1) g_definition_0(1) -1.0
 g_0(1) stationarity_0(0,1) 1.0
 g_0(2) g_definition_0(2) -1.0
 g_0(2) stationarity_0(0,2) 1.0
 g_0(3) g_definition_0(3) -1.0
 g_0(3) stationarity_0(1,0) 1.0
 g_0(4) g_definition_0(4) -1.0
 g_0(4) stationarity_0(1,1) 1.0
 g_0(5) g_definition_0(5) -1.0
 g_0(5) stationarity_0(1,2) 1.0
 offset_0(0) offset_definition_0(0) -1.0
 offset_0(0) robust_0(0) -1.0
 offset_0(1) offset_definition_0(1) -1.0
 offset_0(1) robust_0(1) -1.0
 nu_0(0) robust_0(0) 1.0
 nu_0(0) support_0(0,0) -1.0
 nu_0(1) robust_0(1) 1.0
 nu_0(1) support_0(1,0) -1.0
 normal_0(0,0) stationarity_0(0,0) 1.0
 normal_0(0,0) robust_0(0) 1.5
 normal_0(0,0) support_0(0,1) -1.0
 normal_0(0,1) stationarity_0(0,1) 1.0
 normal_0(0,1) robust_0(0) 1.5
 normal_0(0,1) support_0(0,2) -1.0
 normal_0(0,2) stationarity_0(0,2) 1.0
 normal_0(0,2) robust_0(0) 1.5
 normal_0(0,2) support_0(0,3) -1.0
 normal_0(1,0) stationarity_0(1,0) 1.0
 normal_0(1,0) robust_0(1) 1.5
 normal_0(1,0) support_0(1,1) -1.0
 normal_0(1,1) stationarity_0(1,1) 1.0
 normal_0(1,1) robust_0(1) 1.5
 normal_0(1,1) support_0(1,2) -1.0
 normal_0(1,2) stationarity_0(1,2) 1.0
 normal_0(1,2) robust_0(1) 1.5
 normal_0(1,2) support_0(1,3) -1.0
 g_1(0) g_definition_1(0) -1.0
 g_1(0) stationarity_1(0,0) 1.0
 g_1(1) g_definition_1(1) -1.0
 g_1(1) stationarity_1(0,1) 1.0
 g_1(2) g_definition_1(2) -1.0
 g_1(2) stationarity_1(0,2) 1.0
 g_1(3) g_definition_1(3) -1.0
 g_1(3) stationarity_1(1,0) 1.0
 g_1(4) g_definition_1(4) -1.0
 g_1(4) stationarity_1(1,1) 1.0
 g_1(5) g_definition_1(5) -1.0
 g_1(5) stationarity_1(1,2) 1.0
 offset_1(0) offset_definition_1(0) -1.0
 offset_1(0) robust_1(0) -1.0
 offset_1(1) offset_definition_1(1) -1.0
 offset_1(1) robust_1(1) -1.0
 y_1(0,0) recourse_eq_1(0,0) 1.0
 y_1(0,0) stationarity_1(0,0) -0.15
 y_1(0,0) stationarity_1(0,1) -0.435
 y_1(0,0) stationarity_1(0,2) -0.08
 y_1(0,0) y_lower_1(0,0) -1.0
 y_1(0,0) y_upper_1(0,0) 1.0
 y_1(0,1) recourse_eq_1(0,0) 1.0
 y_1(0,1) stationarity_1(0,0) -0.095
 y_1(0,1) stationarity_1(0,1) -0.48
 y_1(0,1) stationarity_1(0,2) -0.225
 y_1(0,1) y_lower_1(0,1) -1.0
 y_1(0,1) y_upper_1(0,1) 1.0
 y_1(0,2) recourse_eq_1(0,0) 1.0
 y_1(0,2) stationarity_1(0,0) -0.34
 y_1(0,2) stationarity_1(0,1) -0.32
 y_1(0,2) stationarity_1(0,2) -0.165
 y_1(0,2) y_lower_1(0,2) -1.0
 y_1(0,2) y_upper_1(0,2) 1.0
 y_1(0,3) recourse_eq_1(0,0) 1.0
 y_1(0,3) stationarity_1(0,0) -0.38
 y_1(0,3) stationarity_1(0,1) -0.46
 y_1(0,3) stationarity_1(0,2) -0.405
 y_1(0,3) y_lower_1(0,3) -1.0
 y_1(0,3) y_upper_1(0,3) 1.0
 y_1(0,4) recourse_eq_1(0,0) 1.0
 y_1(0,4) stationarity_1(0,0) -0.215
 y_1(0,4) stationarity_1(0,1) -0.395
 y_1(0,4) stationarity_1(0,2) -0.44
 y_1(0,4) y_lower_1(0,4) -1.0
 y_1(0,4) y_upper_1(0,4) 1.0
 y_1(1,0) recourse_eq_1(1,0) 1.0
 y_1(1,0) stationarity_1(1,0) -0.35
 y_1(1,0) stationarity_1(1,1) -0.125
 y_1(1,0) stationarity_1(1,2) -0.27
 y_1(1,0) y_lower_1(1,0) -1.0
 y_1(1,0) y_upper_1(1,0) 1.0
 y_1(1,1) recourse_eq_1(1,0) 1.0
 y_1(1,1) stationarity_1(1,0) -0.28
 y_1(1,1) stationarity_1(1,1) -0.155
 y_1(1,1) stationarity_1(1,2) -0.4
 y_1(1,1) y_lower_1(1,1) -1.0
 y_1(1,1) y_upper_1(1,1) 1.0
 y_1(1,2) recourse_eq_1(1,0) 1.0
 y_1(1,2) stationarity_1(1,0) -0.005
 y_1(1,2) stationarity_1(1,1) -0.485
 y_1(1,2) stationarity_1(1,2) -0.325
 y_1(1,2) y_lower_1(1,2) -1.0
 y_1(1,2) y_upper_1(1,2) 1.0
 y_1(1,3) recourse_eq_1(1,0) 1.0
 y_1(1,3) stationarity_1(1,0) -0.03
 y_1(1,3) stationarity_1(1,1) -0.105
 y_1(1,3) stationarity_1(1,2) -0.045
 y_1(1,3) y_lower_1(1,3) -1.0
 y_1(1,3) y_upper_1(1,3) 1.0
 y_1(1,4) recourse_eq_1(1,0) 1.0
 y_1(1,4) stationarity_1(1,0) -0.355
 y_1(1,4) stationarity_1(1,1) -0.025
 y_1(1,4) stationarity_1(1,2) -0.065
 y_1(1,4) y_lower_1(1,4) -1.0
 y_1(1,4) y_upper_1(1,4) 1.0
 r_eq_1(0) r_eq_definition_1(0) -1.0
 r_eq_1(0) recourse_eq_1(0,0) -1.0
 r_eq_1(1) r_eq_definition_1(1) -1.0
 r_eq_1(1) recourse_eq_1(1,0) -1.0
 nu_1(0,0) stationarity_1(0,0) 1.0
 nu_1(0,0) nu_nonnegative_1(0,0) -1.0
 nu_1(0,0) robust_1(0) 2.1
 nu_1(0,1) stationarity_1(0,1) 1.0
 nu_1(0,1) nu_nonnegative_1(0,1) -1.0
 nu_1(0,1) robust_1(0) 2.1
 nu_1(0,2) stationarity_1(0,2) 1.0
 nu_1(0,2) nu_nonnegative_1(0,2) -1.0
 nu_1(0,2) robust_1(0) 2.1
 nu_1(0,3) stationarity_1(0,0) -1.0
 nu_1(0,3) nu_nonnegative_1(0,3) -1.0
 nu_1(0,3) robust_1(0) -0.9
 nu_1(0,4) stationarity_1(0,1) -1.0
 nu_1(0,4) nu_nonnegative_1(0,4) -1.0
 nu_1(0,4) robust_1(0) -0.9
 nu_1(0,5) stationarity_1(0,2) -1.0
 nu_1(0,5) nu_nonnegative_1(0,5) -1.0
 nu_1(0,5) robust_1(0) -0.9
 nu_1(1,0) stationarity_1(1,0) 1.0
 nu_1(1,0) nu_nonnegative_1(1,0) -1.0
 nu_1(1,0) robust_1(1) 2.1
 nu_1(1,1) stationarity_1(1,1) 1.0
 nu_1(1,1) nu_nonnegative_1(1,1) -1.0
 nu_1(1,1) robust_1(1) 2.1
 nu_1(1,2) stationarity_1(1,2) 1.0
 nu_1(1,2) nu_nonnegative_1(1,2) -1.0
 nu_1(1,2) robust_1(1) 2.1
 nu_1(1,3) stationarity_1(1,0) -1.0
 nu_1(1,3) nu_nonnegative_1(1,3) -1.0
 nu_1(1,3) robust_1(1) -0.9
 nu_1(1,4) stationarity_1(1,1) -1.0
 nu_1(1,4) nu_nonnegative_1(1,4) -1.0
 nu_1(1,4) robust_1(1) -0.9
 nu_1(1,5) stationarity_1(1,2) -1.0
 nu_1(1,5) nu_nonnegative_1(1,5) -1.0
 nu_1(1,5) robust_1(1) -0.9
 slack(76) support_0(0,0) 1.0
 slack(77) support_0(0,1) 1.0
 slack(78) support_0(0,2) 1.0
 slack(79) support_0(0,3) 1.0
 slack(80) support_0(1,0) 1.0
 slack(81) support_0(1,1) 1.0
 slack(82) support_0(1,2) 1.0
 slack(83) support_0(1,3) 1.0
RHS
 RHS g_definition_0(0) -0.45999999999999996
 RHS g_definition_0(1) 0.04999999999999999
 RHS g_definition_0(2) -0.18000000000000005
 RHS g_definition_0(3) -0.14
 RHS g_definition_0(4) 0.16999999999999998
 RHS g_definition_0(5) -0.26
 RHS offset_definition_0(0) -8.0
 RHS offset_definition_0(1) -7.0
 RHS g_definition_1(0) -0.45999999999999996
 RHS g_definition_1(1) 0.04999999999999999
 RHS g_definition_1(2) -0.18000000000000005
 RHS g_definition_1(3) -0.14
 RHS g_definition_1(4) 0.16999999999999998
 RHS g_definition_1(5) -0.26
 RHS offset_definition_1(0) -8.0
 RHS offset_definition_1(1) -7.0
 RHS r_eq_definition_1(0) -1.0
 RHS r_eq_definition_1(1) -1.0
 RHS x_upper(0) 3.0
 RHS x_upper(1) 3.0
 RHS x_upper(2) 3.0
 RHS x_upper(3) 3.0
 RHS y_upper_1(0,0) 2.0
 RHS y_upper_1(0,1) 2.0
 RHS y_upper_1(0,2) 2.0
 RHS y_upper_1(0,3) 2.0
 RHS y_upper_1(0,4) 2.0
 RHS y_upper_1(1,0) 2.0
 RHS y_upper_1(1,1) 2.0
 RHS y_upper_1(1,2) 2.0
 RHS y_upper_1(1,3) 2.0
 RHS y_upper_1(1,4) 2.0
BOUNDS
 FR BOUND x(0)
 FR BOUND x(1)
 FR BOUND x(2)
 FR BOUND x(3)
 FR BOUND g_0(0)
 FR BOUND g_0(1)
 FR BOUND g_0(2)
 FR BOUND g_0(3)
 FR BOUND g_0(4)
 FR BOUND g_0(5)
 FR BOUND offset_0(0)
 FR BOUND offset_0(1)
 FR BOUND nu_0(0)
 FR BOUND nu_0(1)
 FR BOUND normal_0(0,0)
 FR BOUND normal_0(0,1)
 FR BOUND normal_0(0,2)
 FR BOUND normal_0(1,0)
 FR BOUND normal_0(1,1)
 FR BOUND normal_0(1,2)
 FR BOUND g_1(0)
 FR BOUND g_1(1)
 FR BOUND g_1(2)
 FR BOUND g_1(3)
 FR BOUND g_1(4)
 FR BOUND g_1(5)
 FR BOUND offset_1(0)
 FR BOUND offset_1(1)
 FR BOUND y_1(0,0)
 FR BOUND y_1(0,1)
 FR BOUND y_1(0,2)
 FR BOUND y_1(0,3)
 FR BOUND y_1(0,4)
 FR BOUND y_1(1,0)
 FR BOUND y_1(1,1)
 FR BOUND y_1(1,2)
 FR BOUND y_1(1,3)
 FR BOUND y_1(1,4)
 FR BOUND r_eq_1(0)
 FR BOUND r_eq_1(1)
 FR BOUND nu_1(0,0)
 FR BOUND nu_1(0,1)
 FR BOUND nu_1(0,2)
 FR BOUND nu_1(0,3)
 FR BOUND nu_1(0,4)
 FR BOUND nu_1(0,5)
 FR BOUND nu_1(1,0)
 FR BOUND nu_1(1,1)
 FR BOUND nu_1(1,2)
 FR BOUND nu_1(1,3)
 FR BOUND nu_1(1,4)
 FR BOUND nu_1(1,5)
 FR BOUND slack(77)
 FR BOUND slack(78)
 FR BOUND slack(79)
 FR BOUND slack(81)
 FR BOUND slack(82)
 FR BOUND slack(83)
QCMATRIX cone(0)
 slack(76) slack(76) -1.0
 slack(77) slack(77) 1.0
 slack(78) slack(78) 1.0
 slack(79) slack(79) 1.0
QCMATRIX cone(1)
 slack(80) slack(80) -1.0
 slack(81) slack(81) 1.0
 slack(82) slack(82) 1.0
 slack(83) slack(83) 1.0
ENDATA
