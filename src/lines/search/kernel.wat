;; Scans for two bytes at fixed distances from a place, 32 places at a time.
;; `npm run build` assembles this into kernel-bytes.ts.
(module
  ;; The block is copied to the start of the memory.
  (memory (export "memory") 4)

  ;; Gives the first place from $at on that has both bytes, or else one that is $limit or more.
  ;; Each byte of the block is ORed with the mask first, which can make a letter lower case.
  ;; It reads up to 32 places past $limit.
  (func (export "findPair")
    (param $at i32) (param $limit i32)
    (param $firstIndex i32) (param $firstByte i32) (param $firstMask i32)
    (param $secondIndex i32) (param $secondByte i32) (param $secondMask i32)
    (result i32)
    (local $firstBytes v128) (local $firstMasks v128)
    (local $secondBytes v128) (local $secondMasks v128)
    (local $first i32) (local $second i32) (local $low v128) (local $high v128)

    (local.set $firstBytes (i8x16.splat (local.get $firstByte)))
    (local.set $firstMasks (i8x16.splat (local.get $firstMask)))
    (local.set $secondBytes (i8x16.splat (local.get $secondByte)))
    (local.set $secondMasks (i8x16.splat (local.get $secondMask)))

    (loop $next
      (local.set $first (i32.add (local.get $at) (local.get $firstIndex)))
      (local.set $second (i32.add (local.get $at) (local.get $secondIndex)))

      ;; A lane of $low is set if both bytes fit at that one of the first 16 places.
      (local.set $low
        (v128.and
          (i8x16.eq (local.get $firstBytes)
            (v128.or (local.get $firstMasks) (v128.load (local.get $first))))
          (i8x16.eq (local.get $secondBytes)
            (v128.or (local.get $secondMasks) (v128.load (local.get $second))))))

      ;; The same for the next 16.
      (local.set $high
        (v128.and
          (i8x16.eq (local.get $firstBytes)
            (v128.or (local.get $firstMasks) (v128.load offset=16 (local.get $first))))
          (i8x16.eq (local.get $secondBytes)
            (v128.or (local.get $secondMasks) (v128.load offset=16 (local.get $second))))))

      ;; With one bit for each lane, the lowest that is set gives the place.
      (if (v128.any_true (v128.or (local.get $low) (local.get $high)))
        (then
          (return
            (i32.add (local.get $at)
              (i32.ctz
                (i32.or
                  (i8x16.bitmask (local.get $low))
                  (i32.shl (i8x16.bitmask (local.get $high)) (i32.const 16))))))))

      (local.set $at (i32.add (local.get $at) (i32.const 32)))
      (br_if $next (i32.lt_s (local.get $at) (local.get $limit))))

    (local.get $at)))
