@ Adds up the greatest common divisors of all pairs.
suma := 0;
para i desde 1 hasta 2000 hacer
    para j desde 1 hasta 2000 hacer
        a := i;
        b := j;
        mientras (b <> 0) hacer
            resto := a _mod b;
            a := b;
            b := resto;
        fin_mientras;
        suma := suma + a;
    fin_para;
fin_para;
escribir(suma);
