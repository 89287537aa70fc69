"""What a point, its multipliers or a ray prove about a program.

No check here has a unit of its own. Each gives the same answer after any rescaling of the rows, the
continuous columns and the cost, so a program that was built in badly guessed units cannot excuse itself.
"""
