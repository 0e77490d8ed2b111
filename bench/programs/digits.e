@ Counts the numbers that read the same backwards, and adds up their digits.
capicuas := 0;
cifras := 0;
para n desde 1 hasta 1500000 hacer
    resto := n;
    reves := 0;
    mientras (resto > 0) hacer
        cifra := resto _mod 10;
        reves := reves * 10 + cifra;
        cifras := cifras + cifra;
        resto := resto _div 10;
    fin_mientras;
    si (reves = n) entonces
        capicuas := capicuas + 1;
    fin_si;
fin_para;
escribir(capicuas);
escribir(' ');
escribir(cifras);
