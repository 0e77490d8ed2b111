@ primes.e with a line that never runs. debug_test.go knows its line numbers.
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
    cuenta := cuenta + primo;
    si (cuenta > n) entonces
        escribir('imposible');
    fin_si;
fin_para;
escribir(cuenta);
