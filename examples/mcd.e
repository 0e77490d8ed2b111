@ Máximo común divisor de dos números, con el algoritmo de Euclides.

escribir('Primer número: ');
leer(a);
escribir('Segundo número: ');
leer(b);

mientras (b <> 0) hacer
    resto := a _mod b; @ lo que sobra al dividir
    a := b;
    b := resto;
fin_mientras;

escribir('El máximo común divisor es ');
escribir(a);
escribir('\n');
