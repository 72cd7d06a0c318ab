def area(steps: int, x: float, step: float) -> float:
    total = 0.0
    for _ in range(steps):
        total += 4.0 / (1.0 + x * x)
        x += step
    return total * step


print(area(20000000, 0.0, 0.00000005))
