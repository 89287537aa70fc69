* form: exact, layout: full, guarantee: exact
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
 L gamma_nonnegative
 L r_nonnegative(0)
 L r_nonnegative(1)
 L r_nonnegative(2)
 L r_nonnegative(3)
 L r_nonnegative(4)
 L r_nonnegative(5)
 L r_nonnegative(6)
 L r_nonnegative(7)
 L budget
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
 L failed(0)
 L failed(1)
 L failed(2)
 L failed(3)
 L failed(4)
 L failed(5)
 L failed(6)
 L failed(7)
 E dual_norm(0)
 E dual_norm(1)
 E dual_norm(2)
 E dual_norm(3)
 L cone(0)
COLUMNS
 x(0) objective 3.0
 x(0) g_definition(0) -1.0
 x(0) g_definition(1) -0.09278350515463918
 x(0) g_definition(2) -0.9793814432989691
 x(0) g_definition(3) -0.9999999999999999
 x(0) g_definition(4) -0.09278350515463916
 x(0) g_definition(5) -0.979381443298969
 x(0) offset_definition(0) -0.9484536082474229
 x(0) offset_definition(1) -1.134020618556701
 x(0) x_lower(0) -1.0
 x(0) x_upper(0) 1.0
 x(0) dual_norm(1) -0.09278350515463918
 x(0) dual_norm(2) -0.9793814432989691
 x(0) dual_norm(3) -1.0
 x(1) objective 2.0
 x(1) g_definition(0) -0.6701030927835052
 x(1) g_definition(1) -0.731958762886598
 x(1) g_definition(2) -0.5051546391752578
 x(1) g_definition(3) -0.6701030927835051
 x(1) g_definition(4) -0.7319587628865978
 x(1) g_definition(5) -0.5051546391752577
 x(1) offset_definition(0) -0.8350515463917527
 x(1) offset_definition(1) -0.9020618556701029
 x(1) x_lower(1) -1.0
 x(1) x_upper(1) 1.0
 x(1) dual_norm(1) -0.731958762886598
 x(1) dual_norm(2) -0.5051546391752578
 x(1) dual_norm(3) -0.6701030927835052
 x(2) objective 2.5
 x(2) g_definition(0) -0.061855670103092786
 x(2) g_definition(1) -0.05154639175257733
 x(2) g_definition(2) -0.7938144329896908
 x(2) g_definition(3) -0.06185567010309278
 x(2) g_definition(4) -0.051546391752577324
 x(2) g_definition(5) -0.7938144329896908
 x(2) offset_definition(0) -0.443298969072165
 x(2) offset_definition(1) -0.3221649484536082
 x(2) x_lower(2) -1.0
 x(2) x_upper(2) 1.0
 x(2) dual_norm(1) -0.05154639175257733
 x(2) dual_norm(2) -0.7938144329896908
 x(2) dual_norm(3) -0.061855670103092786
 x(3) objective 1.5
 x(3) g_definition(0) -0.21649484536082475
 x(3) g_definition(1) -0.13402061855670105
 x(3) g_definition(2) -0.8041237113402063
 x(3) g_definition(3) -0.21649484536082472
 x(3) g_definition(4) -0.13402061855670103
 x(3) g_definition(5) -0.8041237113402062
 x(3) offset_definition(0) -0.8144329896907218
 x(3) offset_definition(1) -0.6958762886597938
 x(3) x_lower(3) -1.0
 x(3) x_upper(3) 1.0
 x(3) dual_norm(1) -0.13402061855670105
 x(3) dual_norm(2) -0.8041237113402063
 x(3) dual_norm(3) -0.21649484536082475
 MARKER 'MARKER' 'INTORG'
 s(0) s_nonnegative(0) -1.0
 s(0) s_at_most_one(0) 1.0
 s(0) count -1.0
 s(0) sample(0,0) 12.26810444370442
 s(0) sample(0,1) 12.26810444370442
 s(0) failed(0) -2.443986175508157
 s(1) s_nonnegative(1) -1.0
 s(1) s_at_most_one(1) 1.0
 s(1) count -1.0
 s(1) sample(1,0) 12.527521483547545
 s(1) sample(1,1) 12.527521483547545
 s(1) failed(1) -2.443986175508157
 s(2) s_nonnegative(2) -1.0
 s(2) s_at_most_one(2) 1.0
 s(2) count -1.0
 s(2) sample(2,0) 15.795270645869227
 s(2) sample(2,1) 15.795270645869227
 s(2) failed(2) -2.443986175508157
 s(3) s_nonnegative(3) -1.0
 s(3) s_at_most_one(3) 1.0
 s(3) count -1.0
 s(3) sample(3,0) 15.227822891555455
 s(3) sample(3,1) 15.227822891555455
 s(3) failed(3) -2.443986175508157
 s(4) s_nonnegative(4) -1.0
 s(4) s_at_most_one(4) 1.0
 s(4) count -1.0
 s(4) sample(4,0) 14.865710293441158
 s(4) sample(4,1) 14.865710293441158
 s(4) failed(4) -2.443986175508157
 s(5) s_nonnegative(5) -1.0
 s(5) s_at_most_one(5) 1.0
 s(5) count -1.0
 s(5) sample(5,0) 16.075548915129186
 s(5) sample(5,1) 16.075548915129186
 s(5) failed(5) -2.443986175508157
 s(6) s_nonnegative(6) -1.0
 s(6) s_at_most_one(6) 1.0
 s(6) count -1.0
 s(6) sample(6,0) 13.450190620181754
 s(6) sample(6,1) 13.450190620181754
 s(6) failed(6) -2.443986175508157
 s(7) s_nonnegative(7) -1.0
 s(7) s_at_most_one(7) 1.0
 s(7) count -1.0
 s(7) sample(7,0) 11.030167481433804
 s(7) sample(7,1) 11.030167481433804
 s(7) failed(7) -2.443986175508157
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
 nu budget 0.02
 nu dual_norm(0) -1.0
 gamma gamma_nonnegative -1.0
 gamma budget -0.3
 gamma sample(0,0) 1.0
 gamma sample(0,1) 1.0
 gamma sample(1,0) 1.0
 gamma sample(1,1) 1.0
 gamma sample(2,0) 1.0
 gamma sample(2,1) 1.0
 gamma sample(3,0) 1.0
 gamma sample(3,1) 1.0
 gamma sample(4,0) 1.0
 gamma sample(4,1) 1.0
 gamma sample(5,0) 1.0
 gamma sample(5,1) 1.0
 gamma sample(6,0) 1.0
 gamma sample(6,1) 1.0
 gamma sample(7,0) 1.0
 gamma sample(7,1) 1.0
 gamma failed(0) 1.0
 gamma failed(1) 1.0
 gamma failed(2) 1.0
 gamma failed(3) 1.0
 gamma failed(4) 1.0
 gamma failed(5) 1.0
 gamma failed(6) 1.0
 gamma failed(7) 1.0
 r(0) r_nonnegative(0) -1.0
 r(0) budget 0.125
 r(0) sample(0,0) -1.0
 r(0) sample(0,1) -1.0
 r(0) failed(0) -1.0
 r(1) r_nonnegative(1) -1.0
 r(1) budget 0.125
 r(1) sample(1,0) -1.0
 r(1) sample(1,1) -1.0
 r(1) failed(1) -1.0
 r(2) r_nonnegative(2) -1.0
 r(2) budget 0.125
 r(2) sample(2,0) -1.0
 r(2) sample(2,1) -1.0
 r(2) failed(2) -1.0
 r(3) r_nonnegative(3) -1.0
 r(3) budget 0.125
 r(3) sample(3,0) -1.0
 r(3) sample(3,1) -1.0
 r(3) failed(3) -1.0
 r(4) r_nonnegative(4) -1.0
 r(4) budget 0.125
 r(4) sample(4,0) -1.0
 r(4) sample(4,1) -1.0
 r(4) failed(4) -1.0
 r(5) r_nonnegative(5) -1.0
 r(5) budget 0.125
 r(5) sample(5,0) -1.0
 r(5) sample(5,1) -1.0
 r(5) failed(5) -1.0
 r(6) r_nonnegative(6) -1.0
 r(6) budget 0.125
 r(6) sample(6,0) -1.0
 r(6) sample(6,1) -1.0
 r(6) failed(6) -1.0
 r(7) r_nonnegative(7) -1.0
 r(7) budget 0.125
 r(7) sample(7,0) -1.0
 r(7) sample(7,1) -1.0
 r(7) failed(7) -1.0
 slack(67) dual_norm(0) 1.0
 slack(68) dual_norm(1) 1.0
 slack(69) dual_norm(2) 1.0
 slack(70) dual_norm(3) 1.0
RHS
 RHS offset_definition(0) -5.154639175257732
 RHS offset_definition(1) -5.798969072164947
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
 RHS sample(0,0) 12.26810444370442
 RHS sample(0,1) 12.26810444370442
 RHS sample(1,0) 12.527521483547545
 RHS sample(1,1) 12.527521483547545
 RHS sample(2,0) 15.795270645869227
 RHS sample(2,1) 15.795270645869227
 RHS sample(3,0) 15.227822891555455
 RHS sample(3,1) 15.227822891555455
 RHS sample(4,0) 14.865710293441158
 RHS sample(4,1) 14.865710293441158
 RHS sample(5,0) 16.075548915129186
 RHS sample(5,1) 16.075548915129186
 RHS sample(6,0) 13.450190620181754
 RHS sample(6,1) 13.450190620181754
 RHS sample(7,0) 11.030167481433804
 RHS sample(7,1) 11.030167481433804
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
 FR BOUND nu
 FR BOUND gamma
 FR BOUND r(0)
 FR BOUND r(1)
 FR BOUND r(2)
 FR BOUND r(3)
 FR BOUND r(4)
 FR BOUND r(5)
 FR BOUND r(6)
 FR BOUND r(7)
 FR BOUND slack(68)
 FR BOUND slack(69)
 FR BOUND slack(70)
QCMATRIX cone(0)
 slack(67) slack(67) -1.0
 slack(68) slack(68) 1.0
 slack(69) slack(69) 1.0
 slack(70) slack(70) 1.0
ENDATA
