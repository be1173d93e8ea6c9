title: A rotating shaft designed against fatigue
topic: shaft-fatigue
level: 3
statement: |
  The machined steel shaft of a gearbox turns under steady loads. At {feature}, the bending moments are {M_v=} in the
  vertical plane and {M_h=} in the horizontal plane, and the torque is {T=}. The steel has {S_ut=} and {S_y=}.

  Size the shaft at this notch for a design factor of {n=}, by von Mises stresses and the Goodman line. Then check the
  smallest stock size that is large enough.

  - The endurance limit is $S_e = k_a k_b k_e \times 0.5\,S_\text{ut}$, with a reliability factor of {k_e=}.
  - The surface factor is $k_a = 4.51\,S_\text{ut}^{-0.265}$, with $S_\text{ut}$ in MPa.
  - The size factor is $k_b = 1.24\,d^{-0.107}$ up to $d$ = 51 mm, and $1.51\,d^{-0.157}$ above that, with $d$ in mm.
  - Use the values in the table as the fatigue notch factors. Apply them to every stress, in the yield check too.
figure:
  kind: shafts.notched_shaft
  alt: Side and top views of a short length of shaft with {feature}, under two bending moments at right angles and a torque.
dice:
  yield_ratio: {from: 0.62, to: 0.84, step: 0.02}
given:
  M_v: {unit: N*m, from: 100, to: 1500, step: 50}
  M_h: {unit: N*m, from: 100, to: 1500, step: 50}
  T: {unit: N*m, from: 100, to: 2000, step: 50}
  feature:
    choice:
      sharp-shoulder: a sharp shoulder
      rounded-shoulder: a rounded shoulder
      end-mill-keyseat: an end-milled keyseat
      ring-groove: a retaining-ring groove
  S_ut: {unit: MPa, from: 470, to: 1000, step: 10}
  S_y: {unit: MPa, is: "round_to(yield_ratio*S_ut, 10 MPa)"}
  k_e: {of: [1, 0.897, 0.868, 0.814, 0.753]}
  n: {from: 1.5, to: 2.5, step: 0.25}
steps:
  M_a:
    ask: the alternating bending moment
    why: The two moments combine as vectors. The shaft turns under their resultant, so every fibre feels it fully
      reversed, while the torque stays steady.
    is: sqrt(M_v^2 + M_h^2)
    unit: N*m
    mistakes:
      - name: Moments in two planes added directly
        is: M_v + M_h
        says: The two moments are at right angles, so they combine as vectors.
  K_f:
    why: Read the notch factor for bending.
    table: first-notch-factors
    take: bending
    where: row.feature == feature
  K_fs:
    why: The same row gives the factor for torsion.
    table: first-notch-factors
    take: torsion
    where: row.feature == feature
  k_a:
    why: Tool marks start cracks, and a stronger steel is more sensitive to them.
    is: 4.51*S_ut^-0.265
    empirical: {S_ut: MPa}
  k_b:
    why: The size factor depends on the diameter, which is not yet known. Guess it, work the next two steps, and repeat
      with the size factor of the diameter that they give.
    start: 0.85
    next: size_factor(d_req)
  S_e_trial:
    why: Correct the specimen's endurance limit for surface, size and reliability.
    is: k_a*k_b*k_e*0.5*S_ut
    unit: MPa
  d_req:
    ask: the least safe diameter
    why: On the Goodman line, the alternating stress over $S_e$ and the mean stress over $S_\text{ut}$ add up to $1/n$.
      Both stresses vary as $1/d^3$, so this can be solved for the diameter.
    is: cbrt(16*n/pi*(2*K_f*M_a/S_e_trial + sqrt(3)*K_fs*T/S_ut))
    unit: mm
    mistakes:
      - name: Rotating bending taken as steady
        is: cbrt(16*n/pi*sqrt(4*(K_f*M_a)^2 + 3*(K_fs*T)^2)/S_ut)
        says: The loads are steady, but the shaft turns. Each fibre goes from tension to compression in every turn.
  d:
    ask: the stock diameter
    why: Take the first stock size that is large enough.
    table: shaft-diameters
    take: d
    where: row.d >= d_req
    unit: mm
    exact: true
  k_b_stock:
    why: The stock size is a little larger, so it has a size factor of its own.
    is: size_factor(d)
  S_e:
    ask: the endurance limit of the stock size
    why: Correct the specimen's endurance limit again, with that size factor.
    is: k_a*k_b_stock*k_e*0.5*S_ut
    unit: MPa
    mistakes:
      - name: First guess of the size factor kept
        with: {k_b_stock: 0.85}
        says: You kept a first guess for the size factor. Work it out again for the diameter that you chose.
  sigma_ea:
    why: Only bending alternates, so the alternating von Mises stress is the bending stress at the notch.
    is: 32*K_f*M_a/(pi*d^3)
    unit: MPa
    symbol: sigma'_a
  sigma_em:
    why: Only torsion is steady. A pure shear stress counts $\sqrt{3}$ times in the von Mises stress.
    is: sqrt(3)*16*K_fs*T/(pi*d^3)
    unit: MPa
    symbol: sigma'_m
  n_f:
    ask: the fatigue factor of safety of the stock size
    why: The factor of safety is how far both stresses can grow together before they reach the Goodman line.
    is: 1/(sigma_ea/S_e + sigma_em/S_ut)
    figure:
      kind: goodman_diagrams.goodman_margin
      with: {sigma_m: sigma_em, sigma_a: sigma_ea, n: n_f}
      alt: The Goodman diagram. The working point lies below the line, on a load line from the origin.
  n_y:
    ask: the yield factor of safety of the stock size, on the peak von Mises stress at the notch
    why: The peak stress comes when the bending is greatest. Bending and shear combine by von Mises, as a root of squares.
    is: S_y/sqrt(sigma_ea^2 + sigma_em^2)
    mistakes:
      - name: Bending and shear stresses added directly
        is: S_y/(sigma_ea + sigma_em)
        says: Adding the two stresses is a safe shortcut, but it is not the peak von Mises stress that is asked for.
require:
  - 25 mm <= d_req <= 110 mm
  - n_y >= n
