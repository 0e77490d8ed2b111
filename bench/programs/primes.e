@ Counts the primes by trial division.
cuenta := 0;
para n desde 2 hasta 1000000 hacer
    primo := verdadero;
    d := 2;
    mientras (primo _y d * d <= n) hacer
        si (n _mod d = 0) entonces
            primo := falso;
        fin_si;
        d := d + 1;
    fin_mientras;
    si (primo) entonces
        cuenta := cuenta + 1;
    fin_si;
fin_para;
escribir(cuenta);
