@ Walks a long string, counting its vowels, words and digits.
funcion es_vocal(c)
    devolver c = 'a' _o c = 'e' _o c = 'i' _o c = 'o' _o c = 'u';
fin_funcion;

texto := '';
para i desde 1 hasta 2000 hacer
    texto := texto || 'el perro de San Roque tiene ' || i || ' rabos ';
fin_para;
vocales := 0;
palabras := 0;
cifras := 0;
para vez desde 1 hasta 25 hacer
    para i desde 1 hasta longitud(texto) hacer
        c := texto[i];
        si (c = ' ') entonces
            palabras := palabras + 1;
        si_no
            si (es_vocal(c)) entonces
                vocales := vocales + 1;
            si_no
                si (c >= '0' _y c <= '9') entonces
                    cifras := cifras + 1;
                fin_si;
            fin_si;
        fin_si;
    fin_para;
fin_para;
escribir(vocales, ' ', palabras, ' ', cifras);
