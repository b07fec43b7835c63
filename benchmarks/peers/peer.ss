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

(define (nested-fold n)
  (define (fold f acc i) (if (< i 1) acc (fold f (f acc i) (- i 1))))
  (fold (lambda (total i) (fold (lambda (a j) (if (< j i) (+ a j) (- a 1))) total n)) 0 n))

(define (ack m n)
  (cond [(= m 0) (+ n 1)]
        [(= n 0) (ack (- m 1) 1)]
        [else (ack (- m 1) (ack m (- n 1)))]))

(define (church n)
  (define (zero f) (lambda (x) x))
  (define (succ m) (lambda (f) (lambda (x) (f ((m f) x)))))
  (define (add a b) (lambda (f) (lambda (x) ((a f) ((b f) x)))))
  (define (times a b) (lambda (f) (a (b f))))
  (define (pred m)
    (lambda (f) (lambda (x) (((m (lambda (g) (lambda (h) (h (g f))))) (lambda (u) x)) (lambda (u) u)))))
  (define (to-int m) ((m (lambda (k) (+ k 1))) 0))
  (let sum ([i n] [m (succ zero)] [total 0])
    (if (< i 1) total (sum (- i 1) (succ m) (+ total (to-int (pred (add (times m m) m))))))))

(define (lists n)
  (define (nil empty cell) empty)
  (define (cons head tail) (lambda (empty cell) (cell head tail)))
  (define (range low high) (if (< high low) nil (cons low (range (+ low 1) high))))
  (define (map f list) (list nil (lambda (head tail) (cons (f head) (map f tail)))))
  (define (filter keep list)
    (list nil (lambda (head tail) (if (keep head) (cons head (filter keep tail)) (filter keep tail)))))
  (define (sum total list) (list total (lambda (head tail) (sum (+ total head) tail))))
  (do ([i n (- i 1)]
       [total 0 (sum total (filter (lambda (x) (= (remainder x 2) 0)) (map (lambda (x) (* x x)) (range i (+ i 999)))))])
      ((< i 1) total)))

(define (monad n)
  (define (pair a b) (lambda (k) (k a b)))
  (define (unit x) (lambda (state) (pair x state)))
  (define (bind m f) (lambda (state) ((m state) (lambda (x next) ((f x) next)))))
  (define (get state) (pair state state))
  (define (put state) (lambda (old) (pair 0 state)))
  (define draw
    (bind get (lambda (seed) (bind (put (remainder (+ (* seed 75) 74) 65537)) (lambda (u) (unit (remainder seed 10)))))))
  (define (walk depth)
    (if (< depth 1)
        draw
        (bind (walk (- depth 1)) (lambda (left) (bind (walk (- depth 1)) (lambda (right) (unit (+ left right))))))))
  (((walk n) 1) (lambda (total state) (+ total state))))

(define (mutual n)
  (define (male female n) (if (= n 0) 0 (- n (female (male female (- n 1))))))
  (define (female n) (if (= n 0) 1 (- n (male female (female (- n 1))))))
  (do ([n n (- n 1)] [total 0 (+ total (female n))]) ((< n 0) total)))

(define (grow n x) (if (< n 1) x (+ (grow (- n 1) (+ (* 3 x) 1)) (grow (- n 1) (+ x 2)))))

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
      [(nestedfold) (nested-fold n)]
      [(ackermann) (ack 3 n)]
      [(church) (church n)]
      [(lists) (lists n)]
      [(monad) (monad n)]
      [(mutual) (mutual n)]
      [(bigrec) (remainder (grow n 1000000000) 1000000007)]
      [(deep) (sum n)]))
  (newline))
