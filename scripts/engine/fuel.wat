;; What `build.js` adds to QuickJS. Work burns fuel, and more comes only from the host, which may throw instead.
(import "fuel" "refill" (func $refill (result i32)))

(global $fuel (mut i32) (i32.const 0))

(func $burn (param $units i32)
  (global.set $fuel (i32.sub (global.get $fuel) (local.get $units)))
  (if (i32.lt_s (global.get $fuel) (i32.const 0))
    (then (global.set $fuel (call $refill)))))

;; One instruction can move the whole heap, so it burns a unit for every 64 bytes.
(func $copy (param $to i32) (param $from i32) (param $bytes i32)
  (call $burn (i32.shr_u (local.get $bytes) (i32.const 6)))
  (memory.copy (local.get $to) (local.get $from) (local.get $bytes)))

(func $fill (param $to i32) (param $byte i32) (param $bytes i32)
  (call $burn (i32.shr_u (local.get $bytes) (i32.const 6)))
  (memory.fill (local.get $to) (local.get $byte) (local.get $bytes)))
