@ Finds the start of the longest Collatz chain.
mejor := 0;
inicio := 0;
para i desde 1 hasta 300000 hacer
    n := i;
    pasos := 0;
    mientras (n <> 1) hacer
        si (n _mod 2 = 0) entonces
            n := n _div 2;
        si_no
            n := 3 * n + 1;
        fin_si;
        pasos := pasos + 1;
    fin_mientras;
    si (pasos > mejor) entonces
        mejor := pasos;
        inicio := i;
    fin_si;
fin_para;
escribir(inicio);
