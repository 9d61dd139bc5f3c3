#include "md.h"

#include <stdio.h>

int main(void) {
    const md_length sigma = md_nanometre(0.34);
    const md_energy epsilon = md_millielectronvolt(10.4);
    const md_force slope = md_potential_slope(sigma, epsilon, sigma);
    printf("%g eV\n", md_in_electronvolt(md_potential(sigma, epsilon, sigma)));
    printf("%.2f pN\n", md_in_piconewton(slope));
    return 0;
}
