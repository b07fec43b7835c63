;; The workloads in Chez Scheme, whose integers are exact.
(import (chezscheme))

(define (count n)
  (let loop ([i 0] [total 0])
    (if (< i n) (loop (+ i 1) (+ total (+ i 1))) total)))

(define (nested n)
  (do ([x 0 (+ x 1)]
       [total 0 (do ([y 0 (+ y 1)]
                     [total total (cond [(>= (+ (* x x) (* y y)) (* n n)) (- total 1)]
                                        [(< x y) (+ total 2)]
                                        [else (+ total 1)])])
                    ((>= y n) total))])
      ((>= x n) total)))

(define (gcds n)
  (define (euclid a b) (if (= b 0) a (euclid b (remainder a b))))
  (do ([i 1 (+ i 1)]
       [total 0 (do ([j 1 (+ j 1)] [total total (+ total (euclid i j))]) ((> j n) total))])
      ((> i n) total)))

(define (collatz n)
  (define (walk x steps)
    (cond [(= x 1) steps]
          [(= (remainder x 2) 0) (walk (quotient x 2) (+ steps 1))]
          [else (walk (+ (* 3 x) 1) (+ steps 1))]))
  (do ([n n (- n 1)] [steps 0 (walk n steps)]) ((<= n 0) steps)))

(define (overflow n)
  (let loop ([i 0] [total 0])
    (if (< i n)
        (let* ([i (+ i 1)]
               [total (+ total i)]
               [total (if (= i 1000000) (+ total 9223372036854775807) total)])
          (loop i (if (= i 1001000) (- total 9223372036854775807) total)))
        total)))

(define (factorial n)
  (do ([i 1 (+ i 1)] [product 1 (* product i)]) ((> i n) (remainder product 1000000007))))

(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))

(define (choose n k)
  (if (or (= k 0) (= k n)) 1 (+ (choose (- n 1) (- k 1)) (choose (- n 1) k))))

(define (tak x y z)
  (if (< y x) (tak (tak (- x 1) y z) (tak (- y 1) z x) (tak (- z 1) x y)) z))

(define (folds n)
  (define (fold f acc i) (if (< i 1) acc (fold f (f acc i) (- i 1))))
  (define (compose f g) (lambda (x) (f (g x))))
  (define (sum-of g n) (fold (lambda (acc i) (+ acc (g i))) 0 n))
  (define (double x) (* 2 x))
  (define (next x) (+ x 1))
  (+ (- (sum-of (compose double next) n) (sum-of (compose next (compose next double)) (quotient n 2)))
     (fold (lambda (a i) (if (< a i) i a)) 0 n)))

(define (fib-k n k)
  (if (< n 2) (k n) (fib-k (- n 1) (lambda (a) (fib-k (- n 2) (lambda (b) (k (+ a b))))))))

(define (sum n) (if (< n 1) 0 (+ n (sum (- n 1)))))

(let ([name (string->symbol (car (command-line-arguments)))]
      [n (string->number (cadr (command-line-arguments)))])
  (display
    (case name
      [(count tailloop) (count n)]
      [(nested) (nested n)]
      [(gcd) (gcds n)]
      [(collatz) (collatz n)]
      [(overflow) (overflow n)]
      [(factorial) (factorial n)]
      [(fib) (fib n)]
      [(binomial) (choose n (quotient n 2))]
      [(tak) (tak (* 3 n) (* 2 n) n)]
      [(fold) (folds n)]
      [(cps) (fib-k n (lambda (r) r))]
      [(deep) (sum n)]))
  (newline))
