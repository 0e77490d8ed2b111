@ Joins and compares short strings.
nombre := 'Ana';
iguales := 0;
para i desde 1 hasta 2000000 hacer
    si (i _mod 3 = 0) entonces
        apellido := 'Ruiz';
    si_no
        apellido := 'López';
    fin_si;
    completo := nombre || ' ' || apellido;
    saludo := 'Hola, ' || completo;
    si (completo = 'Ana Ruiz') entonces
        iguales := iguales + 1;
    fin_si;
    si (saludo < 'Hola, Ana M') entonces
        iguales := iguales + 2;
    fin_si;
fin_para;
escribir(iguales);
