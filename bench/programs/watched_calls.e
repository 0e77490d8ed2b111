@ Counts the primes below a million, with a call in the hottest loop.
funcion es_primo(n)
    d := 2;
    mientras (d * d <= n) hacer
        @ The debugger's benchmark puts a condition on the next statement.
        @ It stops at none of the others.
        si (divide(d, n)) entonces
            devolver falso;
        fin_si;
        d := d + 1;
    fin_mientras;
    devolver verdadero;
fin_funcion;

primos := 0;
para n desde 2 hasta 1000000 hacer
    si (es_primo(n)) entonces
        primos := primos + 1;
    fin_si;
    si (primos > n) entonces
        escribir('imposible');
    fin_si;
fin_para;
escribir(primos);

funcion divide(d, n)
    devolver n _mod d = 0;
fin_funcion;
