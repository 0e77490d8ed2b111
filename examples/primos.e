@ Los números primos hasta un límite.
@ Basta con probar divisores hasta la raíz cuadrada de cada número.

constante limite := 50;

para n desde 2 hasta limite hacer
    es_primo := verdadero;
    divisor := 2;
    mientras (es_primo _y divisor * divisor <= n) hacer
        si (n _mod divisor = 0) entonces
            es_primo := falso;
        fin_si;
        divisor := divisor + 1;
    fin_mientras;

    si (es_primo) entonces
        escribir(n);
        escribir(' ');
    fin_si;
fin_para;
escribir('\n');
