(* The first Fibonacci numbers, in the English dialect of 2025. *)

previous := 0;
current := 1;

for i from 1 to 10 do
    print(current);
    print(i < 10 ? ', ' : '\n');
    next := previous + current;
    previous := current;
    current := next;
end_for;
