@ Sums fractional powers.
s := 0;
para i desde 1 hasta 10000000 hacer
    s := s + i ** 0.37;
fin_para;
escribir(entero(s / 1000));
escribir('\n');
