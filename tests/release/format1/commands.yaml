# What each command line gave in format 1, at commit 47cfe29: its exit status, and with --json its keys.
# This folder is a record of a release. Never change it to make a test pass.
- command: solve bad-unit.yaml
  status: 2
  keys: ''
- command: solve bending.yaml
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok title reactions.O
    points.name points.x points.phi intervals.name intervals.torque intervals.tau intervals.theta intervals.J intervals.W
    intervals.sigma tau_max theta_max phi_max tresca huber energy sigma_max critical.interval critical.x critical.sigma
    critical.tau critical.principal
- command: section channel.yaml
  status: 0
  keys: format kind warnings checks ok area J W method moment tau_max theta twist centroid shear_centre Iw omega_max
- command: section closed-profile.yaml
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok area J W method
    moment tau_max theta twist G allowable_moment cells.area cells.flow found.g chosen.g governing feasible
- command: solve distributed.yaml
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok title reactions.O
    points.name points.x points.phi intervals.name intervals.torque intervals.tau intervals.theta intervals.J intervals.W
    tau_max theta_max phi_max tresca huber energy
- command: solve elastic-support.yaml
  status: 0
  keys: format kind warnings checks ok title reactions.O reactions.A reactions.B points.name points.x points.phi
    intervals.name intervals.torque intervals.tau intervals.theta intervals.J intervals.W tau_max theta_max phi_max
    tresca huber energy
- command: compare equal-area.yaml
  status: 0
  keys: format kind warnings checks ok sections.name sections.area sections.J sections.W sections.scale sections.tau_ratio
    sections.theta_ratio
- command: solve every-bar-key.yaml
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok title reactions.lewy
    reactions.prawy points.name points.x points.phi intervals.name intervals.torque intervals.tau intervals.theta
    intervals.J intervals.W intervals.sigma intervals.layers.torque intervals.layers.tau tau_max theta_max phi_max
    tresca huber energy sigma_max critical.interval critical.x critical.sigma critical.tau critical.principal
- command: solve find-diameter.yaml
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok title reactions.O
    points.name points.x points.phi intervals.name intervals.torque intervals.tau intervals.theta intervals.J intervals.W
    tau_max theta_max phi_max tresca huber energy found.d chosen.d governing feasible
- command: solve find-load.yaml
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok title reactions.O
    points.name points.x points.phi intervals.name intervals.torque intervals.tau intervals.theta intervals.J intervals.W
    tau_max theta_max phi_max tresca huber energy found.M chosen.M governing feasible
- command: solve fixed-both-ends.yaml
  status: 0
  keys: format kind warnings checks ok title reactions.O reactions.B points.name points.x points.phi intervals.name
    intervals.torque intervals.tau intervals.theta intervals.J intervals.W tau_max theta_max phi_max tresca huber
    energy
- command: section gauges.yaml
  status: 0
  keys: format kind warnings checks ok area J W method moment tau_max theta twist G gauges.angle gauges.strain
- command: solve gears-held.yaml
  status: 0
  keys: format kind warnings checks ok title reactions.A reactions.D points.name points.x points.phi intervals.name
    intervals.torque intervals.tau intervals.theta intervals.J intervals.W tau_max theta_max phi_max tresca huber
    energy shafts.points shafts.omega shafts.tau_max gears.mesh gears.ratio gears.moments gears.force
- command: solve gears.yaml
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok title reactions
    points.name points.x points.phi intervals.name intervals.torque intervals.tau intervals.theta intervals.J intervals.W
    tau_max theta_max phi_max tresca huber energy shafts.points shafts.omega shafts.tau_max gears.mesh gears.ratio
    gears.moments gears.force
- command: section hexagon.yaml
  status: 0
  keys: format kind warnings checks ok area J W method moment tau_max theta twist error_estimate centroid shear_centre
    peak G Iw omega_max
- command: section ipe200.yaml
  status: 0
  keys: format kind warnings checks ok area J W method moment tau_max theta twist error_estimate centroid shear_centre
    peak G Iw omega_max
- command: section keyed-shaft.yaml
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok area J W method
    moment tau_max theta twist error_estimate centroid shear_centre peak G allowable_moment Iw omega_max
- command: section layered-section.yaml
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok area J W method
    moment tau_max theta twist G allowable_moment layers.torque layers.tau found.D chosen.D governing feasible
- command: solve mixed-sections.yaml
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok title reactions.O
    reactions.B points.name points.x points.phi intervals.name intervals.torque intervals.tau intervals.theta intervals.J
    intervals.W intervals.layers.torque intervals.layers.tau tau_max theta_max phi_max tresca huber energy
- command: section open-profile.yaml
  status: 0
  keys: format kind warnings checks ok area J W method moment tau_max theta twist G
- command: section outline.yaml
  status: 0
  keys: format kind warnings checks ok area J W method moment tau_max theta twist error_estimate centroid shear_centre
    peak G Iw omega_max
- command: solve power-shaft.yaml
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok title reactions
    points.name points.x points.phi intervals.name intervals.torque intervals.tau intervals.theta intervals.J intervals.W
    tau_max theta_max phi_max tresca huber energy
- command: section rectangle.yaml
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok area J W method
    moment tau_max theta twist G allowable_moment
- command: solve restrained.yaml
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok title reactions.O
    points.name points.x points.phi points.bimoment points.phi_free intervals.name intervals.torque intervals.tau
    intervals.theta intervals.J intervals.W intervals.sigma intervals.bimoment intervals.saint_venant_torque intervals.warping_torque
    tau_max theta_max phi_max tresca huber energy sigma_max bimoment_max critical.interval critical.x critical.sigma
    critical.tau critical.principal
- command: section sharp-corner.yaml
  status: 0
  keys: format kind warnings checks ok area J W method moment tau_max theta twist error_estimate centroid shear_centre
    peak sharp_corners away_from_corners.distance away_from_corners.at away_from_corners.tau Iw omega_max
- command: compare slit-tube.yaml
  status: 0
  keys: format kind warnings checks ok sections.name sections.area sections.J sections.W sections.scale sections.tau_ratio
    sections.theta_ratio
- command: spring spring-set.yaml
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok force required_wire
    wire mean_diameter small_diameter large_diameter index coils practical_coils rate deflection tau tau_wahl energy
    total_coils solid_length solid_force buckling_deflection springs.force springs.required_wire springs.wire springs.mean_diameter
    springs.small_diameter springs.large_diameter springs.index springs.coils springs.practical_coils springs.rate
    springs.deflection springs.tau springs.tau_wahl springs.energy springs.total_coils springs.solid_length springs.solid_force
    springs.buckling_deflection
- command: solve stepped-check.yaml
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok title reactions.O
    points.name points.x points.phi intervals.name intervals.torque intervals.tau intervals.theta intervals.J intervals.W
    tau_max theta_max phi_max tresca huber energy
- command: solve taper.yaml
  status: 0
  keys: format kind warnings checks ok title reactions.O points.name points.x points.phi intervals.name intervals.torque
    intervals.tau intervals.theta intervals.J intervals.W tau_max theta_max phi_max tresca huber energy
- command: solve triangular-load.yaml
  status: 0
  keys: format kind warnings checks ok title reactions.O reactions.A points.name points.x points.phi intervals.name
    intervals.torque intervals.tau intervals.theta intervals.J intervals.W tau_max theta_max phi_max tresca huber
    energy
- command: section two-cells.yaml
  status: 0
  keys: format kind warnings checks ok area J W method moment tau_max theta twist G cells.area cells.flow
- command: solve us-units.yaml
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok title reactions.B
    points.name points.x points.phi intervals.name intervals.torque intervals.tau intervals.theta intervals.J intervals.W
    tau_max theta_max phi_max tresca huber energy
- command: section yield.yaml
  status: 0
  keys: format kind warnings checks ok area J W method moment tau_max theta twist plastic_moment core_radius permanent_theta
    permanent_twist residual_tau residual_tau_core G yield_moment
- command: solve zad71.yaml
  status: 0
  keys: format kind warnings checks ok title reactions.O points.name points.x points.phi intervals.name intervals.torque
    intervals.tau intervals.theta intervals.J intervals.W tau_max theta_max phi_max tresca huber energy
- command: solve zad71.yaml --set "M=6 kNm" --lang pl --units technical --digits 6 --brief
  status: 0
  keys: format kind warnings checks ok title reactions.O points.name points.x points.phi intervals.name intervals.torque
    intervals.tau intervals.theta intervals.J intervals.W tau_max theta_max phi_max tresca huber energy
- command: solve zad71.yaml taper.yaml
  status: 0
  keys: format kind warnings checks ok title reactions.O points.name points.x points.phi intervals.name intervals.torque
    intervals.tau intervals.theta intervals.J intervals.W tau_max theta_max phi_max tresca huber energy file
- command: solve zad71.yaml --table zad71-class.csv
  status: 0
  keys: format kind warnings checks ok title reactions.O points.name points.x points.phi intervals.name intervals.torque
    intervals.tau intervals.theta intervals.J intervals.W tau_max theta_max phi_max tresca huber energy row columns.indeks
- command: solve distributed.yaml --uniform-strength
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok title reactions.O
    points.name points.x points.phi intervals.name intervals.torque intervals.tau intervals.theta intervals.J intervals.W
    tau_max theta_max phi_max tresca huber energy uniform_strength.max_diameter uniform_strength.twist uniform_strength.volume
    uniform_strength.saving
- command: solve stepped-check.yaml --strict
  status: 1
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok title reactions.O
    points.name points.x points.phi intervals.name intervals.torque intervals.tau intervals.theta intervals.J intervals.W
    tau_max theta_max phi_max tresca huber energy
- command: solve every-bar-key.yaml --strict
  status: 1
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok title reactions.lewy
    reactions.prawy points.name points.x points.phi intervals.name intervals.torque intervals.tau intervals.theta
    intervals.J intervals.W intervals.sigma intervals.layers.torque intervals.layers.tau tau_max theta_max phi_max
    tresca huber energy sigma_max critical.interval critical.x critical.sigma critical.tau critical.principal
- command: solve rectangle.yaml
  status: 0  # It was refused, and is now passed on to `torsion section`.
  keys: ''
- command: solve missing.yaml
  status: 2
  keys: ''
- command: design --power 15 --rpm 300
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok moment power
    omega diameter_by_strength diameter_by_stiffness required_diameter governing diameter bore mass_saved G tau_max
    theta twist
- command: design --power 30 --rpm 1470 --diameter 35 --strict
  status: 1
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok moment power
    omega diameter_by_strength diameter_by_stiffness required_diameter governing diameter bore mass_saved G tau_max
    theta twist
- command: design --moment 3kNm --bending 1kNm --max-normal 100 --hypothesis tresca --bore-ratio 0.7 --step 5 --material
    steel
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok moment power
    omega diameter_by_strength diameter_by_stiffness required_diameter governing diameter bore mass_saved G tau_max
    theta twist
- command: design --diameter 50 --rpm 300 --max-shear 40 --max-twist-rate 1 --max-twist 2 --length 1m --shear-modulus
    80GPa
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok moment power
    omega diameter_by_strength diameter_by_stiffness required_diameter governing diameter bore mass_saved G tau_max
    theta twist
- command: design --moment 500 --series R20
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok moment power
    omega diameter_by_strength diameter_by_stiffness required_diameter governing diameter bore mass_saved G tau_max
    theta twist
- command: design --power 15
  status: 2
  keys: ''
- command: spring --force 500 --deflection 40 --index 8 --material spring-steel-hardened --load repeated --correction
    wahl --step 0.5
  status: 0
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok force required_wire
    wire mean_diameter small_diameter large_diameter index coils practical_coils rate deflection tau tau_wahl energy
    total_coils solid_length solid_force buckling_deflection
- command: spring --force 500 --wire 6 --outer-diameter 54 --coils 10 --shear-modulus 80GPa --max-shear 200 --free-length
    200 --ends plain --strict
  status: 1
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok force required_wire
    wire mean_diameter small_diameter large_diameter index coils practical_coils rate deflection tau tau_wahl energy
    total_coils solid_length solid_force buckling_deflection
- command: spring --force 300 --wire 6 --small-diameter 30 --large-diameter 60 --coils 8 --material steel
  status: 0
  keys: format kind warnings checks ok force required_wire wire mean_diameter small_diameter large_diameter index
    coils practical_coils rate deflection tau tau_wahl energy total_coils solid_length solid_force buckling_deflection
- command: spring --rate 10 --wire 5 --mean-diameter 40 --material steel
  status: 0
  keys: format kind warnings checks ok force required_wire wire mean_diameter small_diameter large_diameter index
    coils practical_coils rate deflection tau tau_wahl energy total_coils solid_length solid_force buckling_deflection
- command: section circle --diameter 60 --wall 10 --moment 6kNm --yield-shear 150 --length 1m --material steel
  status: 2
  keys: ''
- command: section circle --diameter 60 --bore 30 --moment 6kNm --max-shear 60 --max-normal 100 --hypothesis tresca
    --strict
  status: 1
  keys: format kind warnings checks.name checks.value checks.limit checks.ok checks.utilisation ok area J W method
    moment tau_max theta twist allowable_moment
- command: section rectangle --width 40 --height 80 --shear-modulus 80GPa --max-twist-rate 1 --max-twist 1 --length
    2m
  status: 0
  keys: format kind warnings checks ok area J W method moment tau_max theta twist G allowable_moment
- command: section triangle --side 40
  status: 0
  keys: format kind warnings checks ok area J W method moment tau_max theta twist
- command: section thin_tube --mean-diameter 60 --wall 2 --slit --moment 5
  status: 0
  keys: format kind warnings checks ok area J W method moment tau_max theta twist Iw omega_max
- command: section polygon --sides 6 --across-flats 30
  status: 0
  keys: format kind warnings checks ok area J W method moment tau_max theta twist error_estimate centroid shear_centre
    peak Iw omega_max
- command: section polygon --sides 5 --circumradius 30
  status: 0
  keys: format kind warnings checks ok area J W method moment tau_max theta twist error_estimate centroid shear_centre
    peak Iw omega_max
- command: section channel --height 100 --width 50 --web 6 --flange 8 --fillet 8
  status: 0
  keys: format kind warnings checks ok area J W method moment tau_max theta twist error_estimate centroid shear_centre
    peak Iw omega_max
- command: section angle --height 50 --width 50 --thickness 5 --fillet 7
  status: 0
  keys: format kind warnings checks ok area J W method moment tau_max theta twist error_estimate centroid shear_centre
    peak Iw omega_max
- command: section box --height 60 --width 40 --wall 4 --outer-radius 8 --inner-radius 4
  status: 0
  keys: format kind warnings checks ok area J W method moment tau_max theta twist error_estimate centroid shear_centre
    peak Iw omega_max
- command: section grooved --diameter 50 --groove-radius 5
  status: 0
  keys: format kind warnings checks ok area J W method moment tau_max theta twist error_estimate centroid shear_centre
    peak Iw omega_max
- command: section keyed --diameter 50 --key-width 14 --key-depth 5.5 --fillet 0.4
  status: 0
  keys: format kind warnings checks ok area J W method moment tau_max theta twist error_estimate centroid shear_centre
    peak Iw omega_max
- command: section circle --width 40
  status: 2
  keys: ''
