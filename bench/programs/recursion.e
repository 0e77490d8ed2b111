@ Fibonacci's numbers and binomial coefficients, by plain recursion.
funcion fibonacci(n)
    si (n < 2) entonces
        devolver n;
    fin_si;
    devolver fibonacci(n - 1) + fibonacci(n - 2);
fin_funcion;

funcion combinaciones(n, k)
    si (k = 0 _o k = n) entonces
        devolver 1;
    fin_si;
    devolver combinaciones(n - 1, k - 1) + combinaciones(n - 1, k);
fin_funcion;

escribir(fibonacci(31), ' ', combinaciones(23, 11));
