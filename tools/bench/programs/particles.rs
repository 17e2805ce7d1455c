// Floats in a vector of structs: particles that attract each other.

struct Particle {
    x: f64,
    y: f64,
    vx: f64,
    vy: f64,
    mass: f64,
}

fn advance(particles: &mut [Particle], time: f64) {
    for i in 0..particles.len() {
        let (x, y) = (particles[i].x, particles[i].y);
        let (mut ax, mut ay) = (0.0, 0.0);
        for other in particles.iter() {
            let dx = other.x - x;
            let dy = other.y - y;
            let square = dx * dx + dy * dy + 0.5;
            let pull = other.mass / (square * square.sqrt());
            ax += dx * pull;
            ay += dy * pull;
        }
        let particle = &mut particles[i];
        particle.vx += ax * time;
        particle.vy += ay * time;
    }
    for particle in particles.iter_mut() {
        particle.x += particle.vx * time;
        particle.y += particle.vy * time;
    }
}

fn main() {
    let mut particles = Vec::new();
    for i in 0..20 {
        let (x, y) = ((i * 7 % 11) as f64, (i * 5 % 13) as f64);
        particles.push(Particle { x, y, vx: 0.0, vy: 0.0, mass: 1.0 + (i % 3) as f64 });
    }
    for _ in 0..12000 {
        advance(&mut particles, 0.001);
    }
    let mut energy = 0.0;
    for particle in &particles {
        energy += 0.5 * particle.mass * (particle.vx * particle.vx + particle.vy * particle.vy);
    }
    println!("{energy:.4}");
}
