@ Throws a die with a congruential generator: each remainder waits for the last.
x := 12345;
modulo := 2147483647;
seises := 0;
para i desde 1 hasta 12000000 hacer
    x := (x * 16807 + 11) _mod modulo;
    si (x _mod 6 = 5) entonces
        seises := seises + 1;
    fin_si;
fin_para;
escribir(seises);
