@ Integrates by the midpoint rule.
n := 4000000;
h := 10 / n;
suma := 0;
para i desde 1 hasta n hacer
    x := (i - 0.5) * h;
    suma := suma + seno(x) * exp(-x / 5) + raiz(x) * log(1 + x);
fin_para;
escribir(suma * h);
