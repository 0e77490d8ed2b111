@ Un palíndromo se lee igual al revés: «Dábale arroz a la zorra el abad».

@ Deja solo las letras y las cifras, en minúsculas y sin tildes.
funcion limpiar(frase)
    constante admitidos := 'abcdefghijklmnñopqrstuvwxyz0123456789áéíóúü';
    constante sin_tilde := 'abcdefghijklmnñopqrstuvwxyz0123456789aeiouu';
    limpia := '';
    para i desde 1 hasta longitud(frase) hacer
        p := posicion(admitidos, minusculas(frase[i]));
        si (p > 0) entonces
            limpia := limpia || sin_tilde[p];
        fin_si;
    fin_para;
    devolver limpia;
fin_funcion;

@ Compara el primer carácter con el último, el segundo con el penúltimo...
funcion es_palindromo(s)
    n := longitud(s);
    para i desde 1 hasta n _div 2 hacer
        si (s[i] <> s[n + 1 - i]) entonces
            devolver falso;
        fin_si;
    fin_para;
    devolver verdadero;
fin_funcion;

escribir('Escribe una frase: ');
leer_cadena(texto);
si (es_palindromo(limpiar(texto))) entonces
    escribir('Es un palíndromo.\n');
si_no
    escribir('No es un palíndromo.\n');
fin_si;
