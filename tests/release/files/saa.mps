* form: saa, layout: full, guarantee: empirical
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
 L s_nonnegative(0)
 L s_nonnegative(1)
 L s_nonnegative(2)
 L s_nonnegative(3)
 L s_nonnegative(4)
 L s_nonnegative(5)
 L s_nonnegative(6)
 L s_nonnegative(7)
 L s_at_most_one(0)
 L s_at_most_one(1)
 L s_at_most_one(2)
 L s_at_most_one(3)
 L s_at_most_one(4)
 L s_at_most_one(5)
 L s_at_most_one(6)
 L s_at_most_one(7)
 L count
 L sample(0,0)
 L sample(0,1)
 L sample(1,0)
 L sample(1,1)
 L sample(2,0)
 L sample(2,1)
 L sample(3,0)
 L sample(3,1)
 L sample(4,0)
 L sample(4,1)
 L sample(5,0)
 L sample(5,1)
 L sample(6,0)
 L sample(6,1)
 L sample(7,0)
 L sample(7,1)
COLUMNS
 MARKER 'MARKER' 'INTORG'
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
 MARKER 'MARKER' 'INTEND'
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
 MARKER 'MARKER' 'INTORG'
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
 s(0) s_nonnegative(0) -1.0
 s(0) s_at_most_one(0) 1.0
 s(0) count -1.0
 s(0) sample(0,0) 16.66020482598821
 s(0) sample(0,1) 16.66020482598821
 s(1) s_nonnegative(1) -1.0
 s(1) s_at_most_one(1) 1.0
 s(1) count -1.0
 s(1) sample(1,0) 16.86388224066396
 s(1) sample(1,1) 16.86388224066396
 s(2) s_nonnegative(2) -1.0
 s(2) s_at_most_one(2) 1.0
 s(2) count -1.0
 s(2) sample(2,0) 21.38743179757301
 s(2) sample(2,1) 21.38743179757301
 s(3) s_nonnegative(3) -1.0
 s(3) s_at_most_one(3) 1.0
 s(3) count -1.0
 s(3) sample(3,0) 20.566260421623195
 s(3) sample(3,1) 20.566260421623195
 s(4) s_nonnegative(4) -1.0
 s(4) s_at_most_one(4) 1.0
 s(4) count -1.0
 s(4) sample(4,0) 20.312118379593567
 s(4) sample(4,1) 20.312118379593567
 s(5) s_nonnegative(5) -1.0
 s(5) s_at_most_one(5) 1.0
 s(5) count -1.0
 s(5) sample(5,0) 21.967768899358834
 s(5) sample(5,1) 21.967768899358834
 s(6) s_nonnegative(6) -1.0
 s(6) s_at_most_one(6) 1.0
 s(6) count -1.0
 s(6) sample(6,0) 18.278698486265235
 s(6) sample(6,1) 18.278698486265235
 s(7) s_nonnegative(7) -1.0
 s(7) s_at_most_one(7) 1.0
 s(7) count -1.0
 s(7) sample(7,0) 15.156657407091823
 s(7) sample(7,1) 15.156657407091823
 MARKER 'MARKER' 'INTEND'
 g(0) g_definition(0) -1.0
 g(0) sample(0,0) -1.37
 g(0) sample(1,0) -1.87
 g(0) sample(2,0) -1.96
 g(0) sample(3,0) -1.6400000000000001
 g(0) sample(4,0) -1.92
 g(0) sample(5,0) -1.79
 g(0) sample(6,0) -1.25
 g(0) sample(7,0) -1.31
 g(1) g_definition(1) -1.0
 g(1) sample(0,0) -1.47
 g(1) sample(1,0) -1.16
 g(1) sample(2,0) -1.45
 g(1) sample(3,0) -1.33
 g(1) sample(4,0) -1.81
 g(1) sample(5,0) -1.88
 g(1) sample(6,0) -1.54
 g(1) sample(7,0) -1.8
 g(2) g_definition(2) -1.0
 g(2) sample(0,0) -1.3
 g(2) sample(1,0) -1.19
 g(2) sample(2,0) -1.6800000000000002
 g(2) sample(3,0) -1.76
 g(2) sample(4,0) -1.43
 g(2) sample(5,0) -1.7
 g(2) sample(6,0) -1.56
 g(2) sample(7,0) -1.01
 g(3) g_definition(3) -1.0
 g(3) sample(0,1) -1.37
 g(3) sample(1,1) -1.87
 g(3) sample(2,1) -1.96
 g(3) sample(3,1) -1.6400000000000001
 g(3) sample(4,1) -1.92
 g(3) sample(5,1) -1.79
 g(3) sample(6,1) -1.25
 g(3) sample(7,1) -1.31
 g(4) g_definition(4) -1.0
 g(4) sample(0,1) -1.47
 g(4) sample(1,1) -1.16
 g(4) sample(2,1) -1.45
 g(4) sample(3,1) -1.33
 g(4) sample(4,1) -1.81
 g(4) sample(5,1) -1.88
 g(4) sample(6,1) -1.54
 g(4) sample(7,1) -1.8
 g(5) g_definition(5) -1.0
 g(5) sample(0,1) -1.3
 g(5) sample(1,1) -1.19
 g(5) sample(2,1) -1.6800000000000002
 g(5) sample(3,1) -1.76
 g(5) sample(4,1) -1.43
 g(5) sample(5,1) -1.7
 g(5) sample(6,1) -1.56
 g(5) sample(7,1) -1.01
 offset(0) offset_definition(0) -1.0
 offset(0) sample(0,0) -1.0
 offset(0) sample(1,0) -1.0
 offset(0) sample(2,0) -1.0
 offset(0) sample(3,0) -1.0
 offset(0) sample(4,0) -1.0
 offset(0) sample(5,0) -1.0
 offset(0) sample(6,0) -1.0
 offset(0) sample(7,0) -1.0
 offset(1) offset_definition(1) -1.0
 offset(1) sample(0,1) -1.0
 offset(1) sample(1,1) -1.0
 offset(1) sample(2,1) -1.0
 offset(1) sample(3,1) -1.0
 offset(1) sample(4,1) -1.0
 offset(1) sample(5,1) -1.0
 offset(1) sample(6,1) -1.0
 offset(1) sample(7,1) -1.0
RHS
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
 RHS s_at_most_one(0) 1.0
 RHS s_at_most_one(1) 1.0
 RHS s_at_most_one(2) 1.0
 RHS s_at_most_one(3) 1.0
 RHS s_at_most_one(4) 1.0
 RHS s_at_most_one(5) 1.0
 RHS s_at_most_one(6) 1.0
 RHS s_at_most_one(7) 1.0
 RHS count -6.0
 RHS sample(0,0) 16.66020482598821
 RHS sample(0,1) 16.66020482598821
 RHS sample(1,0) 16.86388224066396
 RHS sample(1,1) 16.86388224066396
 RHS sample(2,0) 21.38743179757301
 RHS sample(2,1) 21.38743179757301
 RHS sample(3,0) 20.566260421623195
 RHS sample(3,1) 20.566260421623195
 RHS sample(4,0) 20.312118379593567
 RHS sample(4,1) 20.312118379593567
 RHS sample(5,0) 21.967768899358834
 RHS sample(5,1) 21.967768899358834
 RHS sample(6,0) 18.278698486265235
 RHS sample(6,1) 18.278698486265235
 RHS sample(7,0) 15.156657407091823
 RHS sample(7,1) 15.156657407091823
BOUNDS
 FR BOUND x(0)
 FR BOUND x(1)
 FR BOUND x(2)
 FR BOUND x(3)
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
