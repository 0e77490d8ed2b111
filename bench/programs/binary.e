@ Turns numbers into binary, digit by digit, and looks for a pattern in the text.
funcion binario(n)
    texto := '';
    mientras (n > 0) hacer
        texto := a_cadena(n _mod 2) || texto;
        n := n _div 2;
    fin_mientras;
    devolver texto;
fin_funcion;

cuenta := 0;
para i desde 1 hasta 80000 hacer
    b := binario(i);
    si (posicion(b, '1001') > 0 _o subcadena(b, 1, min(2, longitud(b))) = '11') entonces
        cuenta := cuenta + 1;
    fin_si;
fin_para;
escribir(cuenta);
