@ Pasa un número entero a binario.
@ Los restos de dividir entre 2 son sus cifras, de la última a la primera.

escribir('Número entero, sin signo: ');
leer(n);

cifras := '';
hacer
    cifras := (n _mod 2 = 0 ? '0' : '1') || cifras;
    n := n _div 2;
mientras (n > 0);

escribir('En binario es ' || cifras || '\n');
