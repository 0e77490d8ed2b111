@ The sieve of Eratosthenes, several times, keeping the primes in a list.
n := 500000;
para vez desde 1 hasta 8 hacer
    es_primo := lista(n, verdadero);
    primos := [];
    para i desde 2 hasta n hacer
        si (es_primo[i]) entonces
            agregar(primos, i);
            para j desde i * i hasta n paso i hacer
                es_primo[j] := falso;
            fin_para;
        fin_si;
    fin_para;
fin_para;
escribir(longitud(primos));
