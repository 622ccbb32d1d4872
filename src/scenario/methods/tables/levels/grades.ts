// A level says how good a candidate is, and level 0 is the best. A moment does not give levels but
// grades, since a live score can lie between two levels. Level g has the grade 2g, and a score
// between levels g and g + 1 has the grade 2g + 1.
//
// With a past, a candidate's level is the number of past candidates who are better, so grades are
// even. With a law where ranks pay, level g is the gth best score, and level 0 is for a live score
// above them all. For a law with the scores 90, 70 and 50:
//
//     score                       95   90   80   70   60   50   40
//     grade                        1    2    3    4    5    6    7
//     levelAtOrAbove               0    1    1    2    2    3    3
//     levelAtOrBelow               1    1    2    2    3    3    4
//
// Only a strictly better score worsens a rank, so the two roundings serve two questions. A holder
// of 80 outranks the same newcomers as a holder of 90 does, so a board rounds up. A holder of 80 is
// outranked by the same newcomers as a holder of 70 is, so a worth rounds down.
//
// A table where the score is the goal has no level above its best score, so its levels are one
// less: 90 is level 0, 70 is level 1, 50 is level 2, and level 3 is an empty place. Its grades are
// the same as here.

/** The worst level that is at least as good as a grade. */
export const levelAtOrAbove = (grade: number): number => Math.floor(grade / 2);

/** The best level that is no better than a grade. */
export const levelAtOrBelow = (grade: number): number => Math.ceil(grade / 2);
