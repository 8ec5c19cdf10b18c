# Named materials. `pl` is the Polish name, which a file may use too, as it may those under `also`.

# Typical values, inside the ranges of "T1. Elastic Constants" at ah-engr.com/som, which follows
# Gere, Mechanics of Materials (5th ed.) and Ashby, Engineering Materials 1. G is E / (2 (1 + nu))
# to within 1.5 %.
steel: {pl: stal, E: 210 GPa, nu: 0.3, G: 80 GPa}
aluminium: {pl: aluminium, also: aluminum, E: 70 GPa, nu: 0.33, G: 26 GPa}
copper: {pl: miedź, E: 120 GPa, nu: 0.34, G: 45 GPa}
brass: {pl: mosiądz, E: 100 GPa, nu: 0.34, G: 37 GPa}
bronze: {pl: brąz, E: 110 GPa, nu: 0.34, G: 41 GPa}
cast-iron: {pl: żeliwo, E: 120 GPa, nu: 0.25, G: 48 GPa}

# Classical handbook values for spring wire, with the allowable shear stress under each kind of load.
spring-steel-annealed:
  {pl: stal sprężynowa wyżarzona, G: 850000 kG/cm2, static: 2500 kG/cm2, repeated: 1500 kG/cm2}
spring-steel-hardened:
  {pl: stal sprężynowa hartowana, G: 850000 kG/cm2, static: 6000 kG/cm2, repeated: 4000 kG/cm2}
phosphor-bronze:
  {pl: brąz fosforowy, G: 475000 kG/cm2, static: 2500 kG/cm2, repeated: 1500 kG/cm2}
